import { expect, test } from 'vitest';
import { pkg } from '../../../tests/support/raters.ts';
import { renderSummary } from './index.ts';
import { programOf } from './testing/programs.ts';
import { SHOP } from './testing/shop.ts';

test('the same sources give the same page, wherever they are', async () => {
  const here = renderSummary(await programOf(SHOP, '/home/ada/work'));
  expect(renderSummary(await programOf(SHOP, '/srv/build'))).toBe(here);
  expect(here).not.toContain(process.cwd());
});

test('the page carries the licence of the YAML parser that it embeds', async () => {
  expect(renderSummary(await programOf(SHOP))).toMatch(/\/\*! js-yaml\s[^*]*Permission is hereby granted/);
});

test('no text of a package can open or close an element', async () => {
  const text = '&lt;/title>&lt;/script>&lt;!--&lt;script>&lt;/body>';
  const body = `${text}<classify as="a" terminate="true" desc="${text}" sym="${text}" />`;
  const html = renderSummary(await programOf({ 'main.xml': pkg(body, { attributes: `title="${text}"` }) }));
  expect(html.match(/<\/(script|title|body)|<!--/gi)).toEqual([
    '</title',
    '</script',
    '</script',
    '</script',
    '</body',
  ]);
});
