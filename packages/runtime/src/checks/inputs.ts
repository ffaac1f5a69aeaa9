import { evaluation } from '../evaluation.ts';
import { type Input, inheritedInput } from '../inputs.ts';
import { mappedInputs } from '../maps.ts';
import { type Domain, fitsDomain, inputIssues, isInDomain, type ParamDomains } from '../validation.ts';
import { isNewFinding, raise, type Site } from './findings.ts';

/** What the checks know of a param. The library's own have no site, since the author cannot change them. */
export interface CheckedParam {
  name: string;
  site: Site | undefined;
  isRequired: boolean;
  /** The input lacks it, and no one has said so yet. */
  isMissing: boolean;
}

interface Expected {
  name: string;
  site: Site | undefined;
  isRequired: boolean;
  dim: number;
  domain: Domain;
}

export interface InputChecker {
  domains: ParamDomains;
  required: CheckedParam[];
  /** Whether the last input lacked any of those. */
  lackedAny: boolean;
  byName: Map<string, Expected>;
  /** The params in the order of the last input's keys, which the next most often shares. */
  inOrder: (Expected | undefined)[];
  /** The entry's, for what concerns no param. */
  site: Site;
}

export function inputChecker(domains: ParamDomains, params: CheckedParam[], site: Site): InputChecker {
  const byName = new Map<string, Expected>();
  for (const [i, [name, dim, , domain]] of domains.entries()) {
    const { site, isRequired } = params[i] as CheckedParam;
    byName.set(name, { name, site, isRequired, dim, domain });
  }
  const required = params.filter(({ isRequired }) => isRequired);
  return { domains, required, lackedAny: false, byName, inOrder: [], site };
}

/** Marks the params that an input lacks, and reports what `schema` would. An input map gives text, to be coerced. */
export function checkInputs(checker: InputChecker, input: Input): void {
  const { inOrder } = checker;
  let lacking = checker.required.length;
  let isSound = true;
  let position = 0;
  for (const name in input) {
    let expected = inOrder[position];
    if (expected === undefined || expected.name !== name) {
      expected = checker.byName.get(name);
      inOrder[position] = expected;
    }
    position++;
    const value = input[name];
    if (expected === undefined) isSound = false;
    else if (typeof value === 'number' && expected.dim === 0) {
      if (expected.isRequired) lacking--;
      isSound &&= isInDomain(value, expected.domain);
    } else {
      if (expected.isRequired && !isBlankInput(value)) lacking--;
      isSound &&= fitsDomain(value, expected.dim, expected.domain);
    }
  }
  if (lacking > 0 || checker.lackedAny) markMissing(checker, input);
  // A Promise or a Map has no keys.
  if ((!isSound || position === 0) && !mappedInputs.has(input)) reportBadInput(checker, input);
}

function isBlankInput(value: unknown): boolean {
  return value === undefined || value === '';
}

/** It reads each by its name, as a getter of a class is not among an object's keys. */
function markMissing(checker: InputChecker, input: Input): void {
  const { required } = checker;
  const areMissing = required.map(({ name }) => isBlankInput(inheritedInput(Object(input), name)));
  for (const [i, param] of required.entries()) param.isMissing = areMissing[i] === true;
  checker.lackedAny = areMissing.includes(true);
}

function reportBadInput({ domains, byName, site: entry }: InputChecker, input: Input): void {
  for (const { message, path = [] } of inputIssues(domains, input)) {
    const name = String(path[0]);
    const site = byName.get(name)?.site ?? entry.replace('\n', () => `\n${JSON.stringify(name)}`);
    if (isNewFinding('bad-input', site)) raise('bad-input', site, message);
  }
}

/** Called where a param that may be missing is read. */
export function reportMissing(param: CheckedParam): void {
  if (evaluation.isIdle) return;
  param.isMissing = false;
  raise('missing-input', param.site as Site, `\`${param.name}\` is not given and has no default, so it counts as 0`);
}
