// Every link between the project's pages leads to a file, and to a heading where it names one.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { findPaths } from '@tame/node';
import { expect, test } from 'vitest';
import { proseOf } from './blocks.ts';

const REPOSITORY = path.join(import.meta.dirname, '../..');
const PAGES = ['*.md', 'docs/*.md', 'playground/*.md'].flatMap((pattern) => findPaths(REPOSITORY, pattern));

const read = (page) => proseOf(readFileSync(path.join(REPOSITORY, page), 'utf8'));

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(page) {
  return [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

/** The links of a page that stay in the project, with their files from the top of the repository. */
function linksOf(page) {
  const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
  return links.map(([, to, anchor]) => ({ file: to ? path.posix.join(path.posix.dirname(page), to) : page, anchor }));
}

test.each(PAGES)('the links of %s resolve', (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !existsSync(path.join(REPOSITORY, file)) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test("the README's table lists each page of the manual once", () => {
  const listed = [...read('README.md').matchAll(/^\| \[.*?\]\((docs\/.*?)\)/gm)].map(([, page]) => page);
  expect(listed.toSorted()).toEqual(PAGES.filter((page) => page.startsWith('docs/')).toSorted());
});
