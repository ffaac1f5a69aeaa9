import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Sink } from '../diagnostics/sink.ts';
import { readXml } from './parse.ts';

function read(content: string) {
  const sink = new Sink();
  const { root } = readXml({ file: '/a.xml', path: 'a.xml', content, isLibrary: false }, sink);
  return { root, marks: sink.problems.map(({ place }) => content.slice(place.start, place.end)) };
}

test('quotes in values, text and comments are read as written, whichever quote is around a value', () => {
  const text = fc.string({ unit: fc.constantFrom('"', "'", ' ', '=', '>', '/', 'a') });
  const quote = fc.constantFrom('"', "'");
  const attributes = fc.array(fc.tuple(quote, text), { maxLength: 4 });
  fc.assert(
    fc.property(attributes, text, (values, prose) => {
      const written = values.map(
        ([q, value], i) => ` n${i}=${q}${value.replaceAll(q, q === '"' ? '&quot;' : '&apos;')}${q}`,
      );
      const { root } = read(`<a${written.join('')}><!--${prose}-->x${prose}<b/></a>`);
      expect(root?.attributes).toEqual(values.flatMap(([, value], i) => [`n${i}`, value]));
      expect(root?.children).toMatchObject([`x${prose}`, { tag: 'b' }]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['a repeated attribute', `<a x="1" x='"' y="3"/>`, 'x'],
  ['a repeated last attribute', '<a x="1" x="2"/>', 'x'],
  ['a reference to a control character', '<a x="&#1;"/>', '&#1;'],
  ['a reference to a surrogate', '<a x="&#xD800;"/>', '&#xD800;'],
  ['an element with a stray `!`', '<a><!b x="1" /><c y="2"/></a>', '<!'],
  ['a comment with one dash', '<a><!- b -></a>', '<!'],
  ['a second DOCTYPE', '<!DOCTYPE a><!DOCTYPE a><a/>', '<!'],
  ['a DOCTYPE that does not end', '<!DOCTYPE a [<!ENTITY v "1"><a/>', '<'],
  ['an entity in another letter case', '<!DOCTYPE a [<!ENTITY v "1">]><a>&V;</a>', '&V;'],
  ['an entity that is external first', '<!DOCTYPE a [<!ENTITY v SYSTEM "v"><!ENTITY v "1">]><a x="&v;"/>', '&v;'],
  ['a declaration that an unread file might overrule', '<!DOCTYPE a [%x;<!ENTITY v "1">]><a/>', '<'],
  ['a parameter entity that includes itself', '<!DOCTYPE a [<!ENTITY % x "&#37;x;">%x;]><a/>', '%'],
  ['a value that never ends, however many other quotes it has', `<a><b x='${'"'.repeat(4e6)}`, 'a'],
])('refuses %s', (_, content, mark) => {
  expect(read(content)).toEqual({ root: undefined, marks: [mark] });
});

describe('a DOCTYPE', () => {
  const attributesWith = (subset, tag = '<a x="&v;"/>') =>
    read(`<!-- c --><!DOCTYPE a [${subset}]>${tag}`).root?.attributes;

  test.each([
    ['<!ENTITY v "1"><!ENTITY v "2">', '1'],
    ['<!-- <!ENTITY v "1"> --><?p <!ENTITY v "3"> ?><!ELEMENT a (b|(c,d))*><!ENTITY v "2">', '2'],
    [`<!ENTITY % a "<!ENTITY v '1'>"><!ENTITY % b "<!ENTITY v '2'>"> %b;`, '2'],
    [`<!ENTITY w "<!ENTITY v '1'>]>"><!ENTITY v "&#38;#50; 5%">`, '2 5%'],
    ['<!ENTITY v "1"><!ENTITY % more SYSTEM "more.dtd"> %more;', '1'],
  ])('%s gives its entity the text %s', (subset, value) => {
    expect(attributesWith(subset)).toEqual(['x', value]);
  });

  test('gives attributes their defaults and their types', () => {
    const subset =
      '<!ATTLIST a x CDATA "1" y (p | q) #FIXED "p" z NMTOKENS #IMPLIED w ID #IMPLIED><!ATTLIST a y CDATA "q">';
    expect(attributesWith(subset, '<a x="2" z=" m  n "/>')).toEqual(['x', '2', 'z', 'm n', 'y', 'p']);
  });

  test('may declare many entities', () => {
    const subset = Array.from({ length: 20_000 }, (_, i) => `<!ENTITY e${i} "${i}">`).join('');
    expect(read(`<!DOCTYPE a [${subset}]><a>&e19999;&amp;</a>`).root?.children).toEqual(['19999&']);
  });
});

test.each([
  ['utf-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['utf-16', (text) => Buffer.from(text)],
  ['Windows-1252', (text) => Buffer.from(text.replace('€', '\x80'), 'latin1')],
])('reads a file that declares %s', (encoding, encode) => {
  const content = encode(`<?xml version="1.0" encoding="${encoding}"?>\r\n<a x="é€"/>`);
  const { root } = readXml({ file: '/a.xml', path: 'a.xml', content, isLibrary: false }, new Sink());
  expect(root?.attributes).toEqual(['x', 'é€']);
});
