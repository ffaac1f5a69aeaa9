// What an author might do to one coverage of a generated workload.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const flatCharge = (n: number): string => `<c:const value="${n}.25" desc="Flat charge" />`;
const reading = (n: number): string => `<c:value-of name="added${n}" />`;
const rate = (n: number): string => `<rate yields="added${n}">${flatCharge(n)}</rate>`;
const classifiedRate = (n: number): string =>
  `<classify as="added-${n}" desc="Added"><t:match-gt on="stories" value="#${n}" /></classify>
  <rate class="added-${n}" yields="added${n}">${flatCharge(n)}</rate>`;

/** For each save, the terms that take the place of a figure in the coverage's total, and the definitions that it gains. */
const EDITS = {
  figure: (save) => [flatCharge(save), ''],
  worksheet: (save) => [`${flatCharge(save)}<c:value-of name="outsideFee" />`, ''],
  rate: (save) => [upTo(save, reading), upTo(save, rate)],
  class: (save) => [upTo(save, reading), upTo(save, classifiedRate)],
  unused: (save) => [flatCharge(0), upTo(save, rate)],
} satisfies Record<string, (save: number) => [terms: string, definitions: string]>;

export type EditKind = keyof typeof EDITS;

function upTo(last: number, write: (n: number) => string): string {
  return Array.from({ length: last }, (_, i) => `${write(i + 1)}\n`).join('');
}

/** The coverage after so many saves. No two are the same, so none can be answered from an earlier one. */
export function textAfter(kind: EditKind, saves: number, original: string, figure: string): string {
  const [terms, definitions] = EDITS[kind](saves);
  return original.replace(figure, terms).replace('<section', `${definitions}<section`);
}

/** Has the coverage declare an extern that the entry defines, and the entry import a worksheet of the coverage's rates. */
export function addWorksheetAndExtern(entry: string, coverage: string): void {
  const text = readFileSync(coverage, 'utf8');
  const extern = '<extern name="outsideFee" type="rate" dtype="float" dim="0" />';
  writeFileSync(coverage, text.replace('<section', `${extern}\n<section`));

  const displays = [...text.matchAll(/<rate(?:-each)? [^>]*(?:yields|generates)="(\w+)"/g)].map(
    ([, name]) => `<display name="${name}" />`,
  );
  const subject = path
    .relative(path.dirname(entry), coverage)
    .replace(/\.xml$/, '')
    .replaceAll(path.sep, '/');
  writeFileSync(
    path.join(path.dirname(entry), 'sheet.xml'),
    `<worksheet xmlns="http://www.lovullo.com/rater/worksheet" name="sheet" package="${subject}">${displays.join('\n')}</worksheet>`,
  );
  const main = readFileSync(entry, 'utf8')
    .replace('<import', '<import package="sheet" />\n<import')
    .replace('<yield>', `<rate yields="outsideFee">${flatCharge(1)}</rate>\n<yield>`);
  writeFileSync(entry, main);
}
