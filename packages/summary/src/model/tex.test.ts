import { expect, test } from 'vitest';
import { typeset } from './tex.ts';

test('a symbol becomes a tree of MathML', () => {
  expect(typeset('\\alpha_1')).toEqual(['mrow', {}, ['msub', {}, ['mi', {}, 'α'], ['mn', {}, '1']]]);
});

test.each([
  '\\Xi',
  '\\mathbb{R}',
  '\\hat{p}',
  '\\bar x',
  '\\ddot a_{\\angl n}',
  '\\overline{x}',
  "P'",
  '\\textrm{min}',
  'x^{\\max}',
  '\\text{a b}',
])('%s is typeset', (tex) => {
  expect(typeset(tex)).toBeDefined();
});

test.each([
  '\\frac{',
  '\\nosuchcommand',
  '\\href{javascript:alert(1)}{x}',
  '\\includegraphics{x.png}',
  '\\style{position:fixed}{x}',
  '\\def\\a{\\a\\a}\\a',
  '\\rule{9999em}{9999em}',
  '\\phantom{x}',
])('%s is left as text', (tex) => {
  expect(typeset(tex)).toBeUndefined();
});

test('a very long symbol is left as text', () => {
  expect(typeset('x'.repeat(1000))).toBeUndefined();
});

test('sizes and colours are dropped, and markup is text', () => {
  expect(JSON.stringify(typeset('\\color{red}\\kern-999em\\Huge x'))).not.toMatch(/red|999|"style"|size/);
  expect(JSON.stringify(typeset('\\text{<img>}'))).toContain('"<img>"');
});

test('one symbol cannot define a macro for the next', () => {
  typeset('\\gdef\\mine{x}y');
  expect(typeset('\\mine')).toBeUndefined();
});
