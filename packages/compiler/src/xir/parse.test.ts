import fc from 'fast-check';
import { expect, test } from 'vitest';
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
  ['a value that never ends, however many other quotes it has', `<a><b x='${'"'.repeat(4e6)}`, 'a'],
])('refuses %s', (_, content, mark) => {
  expect(read(content)).toEqual({ root: undefined, marks: [mark] });
});
