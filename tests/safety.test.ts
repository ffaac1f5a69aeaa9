// Users' text stays text, wherever we write it.
import { formatDiagnostic } from '@tame/compiler';
import { transformSync } from 'esbuild';
import sax from 'sax';
import { expect, test } from 'vitest';
import { compileFiles, errorsOf, loadModule, loadRater, pkg } from './support/raters.ts';

const HOSTILE = [
  `"'\`\${globalThis.escaped=1}`,
  '*/globalThis.escaped=1/*',
  '</script><!--]]>',
  'a\u2028b\\',
  '__proto__',
  '$&$1',
];
const asXml = (text) => text.replace(/[&<>"\u2028]/g, (char) => `&#${char.codePointAt(0)};`);

test.each(HOSTILE)('%s is an ordinary name, description and path', async (text) => {
  const name = asXml(text);
  const path = text.replace(/[\\/]/g, '');
  const result = await compileFiles({
    [`${path}.xml`]: pkg(`<param name="${name}" type="float" desc="${name}" />
      <function name="f${name}" desc="${name}"><param name="x${name}" type="float" desc="${name}" /><c:value-of name="x${name}" /></function>
      <classify as="${name}" terminate="true" desc="${name}"><match on="${name}" value="#9" /></classify>`),
    'out.xml': `<return-map xmlns="http://www.lovullo.com/rater/map"><map to="${name}" value="${name}" /></return-map>`,
    'main.xml': pkg(
      `<yield><c:apply name="f${name}"><c:arg name="x${name}"><c:value-of name="${name}" /></c:arg></c:apply></yield>`,
      {
        imports: [asXml(path), 'out'],
      },
    ),
  });
  expect(errorsOf(result)).toEqual([]);
  expect(result.code).not.toMatch(/<\/script|<!--|\u2028/);

  const { rater, quote, params } = await loadModule(result.code);
  const given = (value) => Object.fromEntries([[text, value]]);
  expect(Object.keys(params)).toEqual([text]);
  expect(rater(given(5)).premium).toBe(5);
  expect(Object.entries(rater(given(5)).classes)).toContainEqual([text, false]);
  expect(() => rater(given(9))).toThrow(expect.objectContaining({ message: text, classification: text }));
  expect(Object.entries(quote())[0]).toEqual([text, text]);
  expect(globalThis.escaped).toBeUndefined();

  expect(
    transformSync(result.dts.replace('export default rater;', ''), { loader: 'ts', legalComments: 'none' }).code.trim(),
  ).toBe('');
  const descriptions = [];
  const parser = sax.parser(true);
  parser.onopentag = ({ attributes }) => descriptions.push(attributes.desc);
  parser.write(result.xmle).close();
  expect(descriptions).toContain(text);
});

test('a diagnostic cannot steer a terminal', async () => {
  const result = await compileFiles({
    'main.xml': pkg('', { imports: ['bad\x1b[2J'] }),
    'bad\x1b[2J.csvi': 'a,b\n1,\x1b]0;x\x07\u202e',
  });
  expect(errorsOf(result)).not.toEqual([]);
  expect(result.diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join('')).not.toMatch(
    /[^\P{Cc}\n]|\u202e/u,
  );
});

test('input with __proto__ pollutes nothing and sets no param', async () => {
  const { rater, schema } = await loadRater(
    pkg('<param name="area" type="float" desc="Area" /><yield><c:value-of name="area" /></yield>'),
  );
  const input = JSON.parse('{ "__proto__": { "area": 5, "polluted": 1 } }');
  expect(rater(input).premium).toBe(0);
  expect(schema['~standard'].validate(input).issues).toHaveLength(1);
  expect({}.polluted).toBeUndefined();
});

test('an external entity is an error, and is not read', async () => {
  const asked = [];
  const source = `<!DOCTYPE package SYSTEM "rules.dtd" [<!ENTITY secret SYSTEM "secret.txt">]>${pkg('&secret;')}`;
  const host = { readFile: (file) => (asked.push(file) && file.endsWith('main.xml') ? source : undefined) };
  expect(errorsOf(await compileFiles('', { host }))[0].message).toContain('&secret;');
  expect(asked.filter((file) => !file.endsWith('.xml'))).toEqual([]);
});
