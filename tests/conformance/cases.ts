import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';

const FOLDER = path.join(import.meta.dirname, 'cases');

/** Every case: its `area/name`, its root, its entry, and the content of its `case.json`. */
export const CASES = readdirSync(FOLDER).flatMap((area) =>
  readdirSync(path.join(FOLDER, area)).map((name) => {
    const root = path.join(FOLDER, area, name);
    const spec = JSON.parse(readFileSync(path.join(root, 'case.json'), 'utf8'));
    return { name: `${area}/${name}`, root, entry: path.join(root, spec.entry ?? 'src/main.xml'), spec };
  }),
);

/** For `test.each`. */
export const casesWhere = (holds) => CASES.filter(({ spec }) => holds(spec)).map((each) => [each.name, each]);

/** `got`, cut down to the keys that `want` lists. Zeros lose their sign, which is no part of a result. */
function listed(got, want) {
  if (Array.isArray(want) && Array.isArray(got)) return Array.from(got, (element, i) => listed(element, want[i]));
  if (want === null || typeof want !== 'object' || Array.isArray(want)) return got === 0 ? 0 : got;
  return Object.fromEntries(Object.keys(want).map((key) => [key, listed(got?.[key], want[key])]));
}

export const codesOf = (list) => list && [...new Set(list.map(({ code }) => code))].sort();

function call(module, run) {
  const input = structuredClone(run.input ?? {});
  try {
    if (!run.mapped) return module.default(input, run.canTerminate);
    const result = module.quote(input, run.canTerminate);
    const entries = Object.entries(result.__worksheet).map(([name, [title, , value, always]]) => [
      name,
      { title, value, always },
    ]);
    return { result, worksheet: Object.fromEntries(entries) };
  } catch (error) {
    return { throws: error.message, code: error.code };
  } finally {
    expect(input).toEqual(run.input ?? {});
  }
}

/** Makes every call before reading any result, so that shared buffers and stale views show. */
export function expectRuns(module, runs) {
  const outcomes = runs.map((run) => call(module, run));
  for (const [i, run] of runs.entries()) {
    const { mentions = [], warnings, ...values } = run.expect;
    const want = values.code ? values : { throws: undefined, ...values };
    expect(listed(outcomes[i], want), `run ${i}`).toEqual(listed(want, want));
    for (const word of mentions) expect(outcomes[i].throws, `run ${i}`).toContain(word);
    if (warnings) expect(codesOf(outcomes[i].warnings), `run ${i}`).toEqual(warnings.toSorted());
  }
}
