import { evaluation } from '../evaluation.ts';
import { type Input, inheritedInput } from '../inputs.ts';
import { mappedInputs } from '../maps.ts';
import { fitsDomain, inputIssues, isPlainInput, type ParamDomains } from '../validation.ts';
import { isNewFinding, raise, type Site, subjectOf } from './findings.ts';

/** What the checks know of a param. The library's own have no site, since the author cannot change them. */
export interface CheckedParam {
  site: Site | undefined;
  isRequired: boolean;
  /** The input that lacks it, while no one has said so. */
  missingFrom: Input | undefined;
}

interface Expected {
  name: string;
  param: CheckedParam;
  domain: ParamDomains[number];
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
  const expected = domains.map((domain, i) => ({ name: domain[0], param: params[i] as CheckedParam, domain }));
  const required = params.filter(({ isRequired }) => isRequired);
  return { domains, required, byName: new Map(expected.map((each) => [each.name, each])), inOrder: [], site };
}

/** Marks the params that an input lacks, and reports what `schema` would. An input map gives text, to be coerced. */
export function checkInputs(checker: InputChecker, input: Input): void {
  const { required, inOrder } = checker;
  for (let i = 0; i < required.length; i++) (required[i] as CheckedParam).missingFrom = input;
  let isSound = isPlainInput(input);
  let position = 0;
  for (const name in input) {
    if (inOrder[position]?.name !== name) inOrder[position] = checker.byName.get(name);
    const expected = inOrder[position++];
    const value = input[name];
    if (expected && value !== undefined && value !== '') expected.param.missingFrom = undefined;
    isSound &&= expected !== undefined && fitsDomain(value, expected.domain[1], expected.domain[3]);
  }
  if (!isSound && !mappedInputs.has(input)) reportBadInput(checker, input);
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
  const site = param.site as Site;
  const name = subjectOf(site);
  // A getter of a class is not among an object's keys.
  const value = inheritedInput(Object(param.missingFrom), name);
  param.missingFrom = undefined;
  if (value === undefined || value === '')
    raise('missing-input', site, `\`${name}\` is not given and has no default, so it counts as 0`);
}
