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
  param: CheckedParam;
  dim: number;
  domain: Domain;
}

export interface InputChecker {
  domains: ParamDomains;
  required: CheckedParam[];
  byName: Map<string, Expected>;
  /** The params in the order of the last input's keys, which the next most often shares. */
  inOrder: (Expected | undefined)[];
  /** The entry's, for what concerns no param. */
  site: Site;
}

export function inputChecker(domains: ParamDomains, params: CheckedParam[], site: Site): InputChecker {
  const expected = domains.map(([name, dim, , domain], i) => ({ name, param: params[i] as CheckedParam, dim, domain }));
  const required = params.filter(({ isRequired }) => isRequired);
  return { domains, required, byName: new Map(expected.map((each) => [each.name, each])), inOrder: [], site };
}

/** Marks the params that an input lacks, and reports what `schema` would. An input map gives text, to be coerced. */
export function checkInputs(checker: InputChecker, input: Input): void {
  const { required, inOrder } = checker;
  for (let i = 0; i < required.length; i++) (required[i] as CheckedParam).isMissing = true;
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
      expected.param.isMissing = false;
      isSound &&= isInDomain(value, expected.domain);
    } else {
      expected.param.isMissing &&= value === undefined || value === '';
      isSound &&= fitsDomain(value, expected.dim, expected.domain);
    }
  }
  for (let i = 0; i < required.length; i++)
    if ((required[i] as CheckedParam).isMissing) confirmMissing(required[i] as CheckedParam, input);
  // A Promise or a Map has no keys.
  if ((!isSound || position === 0) && !mappedInputs.has(input)) reportBadInput(checker, input);
}

/** A getter of a class is not among an object's keys. */
function confirmMissing(param: CheckedParam, input: Input): void {
  const value = inheritedInput(Object(input), param.name);
  param.isMissing = value === undefined || value === '';
}

function reportBadInput({ domains, byName, site: entry }: InputChecker, input: Input): void {
  for (const { message, path = [] } of inputIssues(domains, input)) {
    const name = String(path[0]);
    const site = byName.get(name)?.param.site ?? entry.replace('\n', () => `\n${JSON.stringify(name)}`);
    if (isNewFinding('bad-input', site)) raise('bad-input', site, message);
  }
}

/** Called where a param that may be missing is read. */
export function reportMissing(param: CheckedParam): void {
  if (evaluation.isIdle) return;
  param.isMissing = false;
  raise('missing-input', param.site as Site, `\`${param.name}\` is not given and has no default, so it counts as 0`);
}
