// Two versions of the sample, and books on which they differ in every way.
import { randomSource } from '../support/programs.ts';
import { ACME, SAMPLE } from './support.ts';

export const copy = (folder, changes) =>
  Object.fromEntries(Object.entries({ ...SAMPLE, ...changes }).map(([name, text]) => [`${folder}/${name}`, text]));

/** Metal costs more, and areas over 500 are declined. */
export const COMPARED = copy('next', {
  'suppliers/roofs.csv': 'roof,factor\n1,2\n2,3.5\n',
  'suppliers/acme.xml': ACME.replace('1000', '500'),
});

export const DIFF = 'diff suppliers/acme.xml next/suppliers/acme.xml --new-root next';

/** CSV under a title. Some quotes are declined, some have a roof without a row, and some cannot be read. */
export function bookOf(count, seed = 1) {
  const { int, pick, chance } = randomSource(seed);
  const row = (_, i) => [`P${i}`, chance(0.02) ? 'n/a' : int(1, 120) * 10, pick([1, 2, 2, 2, 7]), int(0, 999) / 100];
  return `Renewals\nid,area,roof,credit\n${Array.from({ length: count }, (_, i) => `${row(_, i)}\n`).join('')}`;
}

/** Files with the rows between the cuts. Each has the header, and the first the title too. */
export function shardsOf(book, cuts) {
  const [title, header, ...rows] = book.split(/(?<=\n)/);
  const shardOf = (start, i) => `${i === 0 ? title : ''}${header}${rows.slice(start, cuts[i]).join('')}`;
  return Object.fromEntries([0, ...cuts].map((start, i) => [`shard-${i}.csv`, shardOf(start, i)]));
}
