// The checks of calculations. Each gives the value that TAME gives without it.
import { elementAt, elementsOf, type Value } from '../value.ts';
import { isNewFinding, raise, type Site, subjectOf } from './findings.ts';

export function checkedElement(vector: Value, index: Value, site: Site): Value {
  const element = (vector as Value[])[index as number];
  if (element === undefined) reportShortVector(vector, index, site);
  return element || 0;
}

/** An index on a number reads 0 too, but no vector is too short there. */
function reportShortVector(vector: Value, index: Value, site: Site): void {
  if (!Array.isArray(vector) || Object.hasOwn(vector, String(index)) || !isNewFinding('short-vector', site)) return;
  const count = `${vector.length} element${vector.length === 1 ? '' : 's'}`;
  raise('short-vector', site, `${subjectOf(site)} has ${count}, so it counts as 0 at index ${index}`);
}

/** The operands of a dot product. */
export function checkedLengths(operands: Value[], site: Site): Value[] {
  const lengths = operands.filter(Array.isArray).map(({ length }) => length);
  if (lengths.some((length) => length !== lengths[0]) && isNewFinding('short-vector', site))
    raise(
      'short-vector',
      site,
      `the vectors of a dot product have ${lengths.join(' and ')} elements, so some count as 0`,
    );
  return operands;
}

export function reportZeroDivisor(dividend: Value, site: Site): number {
  if (isNewFinding('zero-divisor', site))
    raise('zero-divisor', site, `${dividend} is divided by ${subjectOf(site)}, so the quotient counts as 0`);
  return 0;
}

export function checkFinite(value: number, site: Site): void {
  if (value - value !== 0) reportNotFinite(value, site);
}

function reportNotFinite(value: number, site: Site): void {
  if (isNewFinding('not-finite', site)) raise('not-finite', site, `${subjectOf(site)} is ${value}`);
}

/** Gives `rounded`, which is `value` to the nearest of so many `parts` in one. */
export function checkedRounding(rounded: number, value: number, parts: number, site: Site): number {
  if ((value - rounded) * parts > 0.49) reportLostHalf(rounded, value, parts, site);
  return rounded;
}

/** A double holds 15 decimal digits for sure. */
function reportLostHalf(rounded: number, value: number, parts: number, site: Site): void {
  const isHalf = Math.abs(Number((value * parts).toPrecision(15)) % 1) === 0.5;
  if (!isHalf || !isNewFinding('half-cent', site)) return;
  const exact = Number(value.toPrecision(15));
  raise(
    'half-cent',
    site,
    `${subjectOf(site)} rounds ${exact} down to ${rounded}; \`t:round-money\` rounds it exactly`,
  );
}

/** The subject is the table and what is asked of each column, with tabs between them. */
export function reportNoRow(keys: Value[][], site: Site): void {
  if (!isNewFinding('no-row', site)) return;
  const [table, ...tests] = subjectOf(site).split('\t');
  const where = tests.map((test, i) => `${test} ${keys[i]?.join(' or ')}`).join(' and ');
  raise('no-row', site, `the table \`${table}\` has no row${where && ` where ${where}`}, so the query gives 0`);
}

/** The rows of an interpolation, which needs one at each of two keys. */
export function checkedCurve(rows: Value, column: number, low: Value, high: Value, site: Site): Value {
  const missing = hasKey(rows, column, low) ? (hasKey(rows, column, high) ? undefined : high) : low;
  if (missing !== undefined && isNewFinding('off-the-curve', site)) {
    const [table, test] = subjectOf(site).split('\t');
    raise(
      'off-the-curve',
      site,
      `the table \`${table}\` has no row where ${test} ${missing}, so the interpolation takes 0 for it`,
    );
  }
  return rows;
}

function hasKey(rows: Value, column: number, key: Value): boolean {
  for (const row of elementsOf(rows)) if (elementAt(row, column) === key) return true;
  return false;
}
