// The recipes are the projects that `npm run test:frameworks` runs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findPaths } from '@tame/node';
import { expect, test } from 'vitest';

const PROJECTS = join(import.meta.dirname, '../frameworks/projects');
const page = readFileSync(join(import.meta.dirname, '../../docs/frameworks.md'), 'utf8');
const recipes = [...page.matchAll(/^```\w+\n\/\/ (\S+)\n(.*?)^```/gms)].map(([, name, code]) => [name, code]);
const squeezed = (text) => text.replace(/\s+|,$/g, '');

test.each(recipes)('each line of %s is in a real project', (name, code) => {
  const files = findPaths(PROJECTS, `*/${name.replace(/\.(\w+)$/, '*.$1')}`);
  const texts = files.map((file) => squeezed(readFileSync(join(PROJECTS, file), 'utf8')));
  expect(texts.some((text) => code.split('\n').every((line) => text.includes(squeezed(line))))).toBe(true);
});
