import { type Input, inheritedInput, isList } from './inputs.ts';
import { type Enum, hasItemWith, valuesNamed, wordFor } from './words.ts';

/** What a param's cells may be: any number, a whole one, or an item of an enum. */
export type Domain = 'float' | 'integer' | Enum;

export type ParamDomains = [name: string, dim: number, type: string, domain: Domain][];

export interface Issue {
  message: string;
  path?: (string | number)[];
}

export function isInDomain(value: number, domain: Domain): boolean {
  if (typeof domain === 'object') return hasItemWith(domain, value);
  return domain === 'integer' ? Number.isInteger(value) : Number.isFinite(value);
}

function cellFault(value: unknown, type: string, domain: Domain): string | undefined {
  if (typeof value === 'string' && typeof domain === 'object') return wordFault(value, type, domain);
  if (typeof value !== 'number' || !Number.isFinite(value)) return 'must be a number';
  if (isInDomain(value, domain)) return undefined;
  if (typeof domain === 'string') return 'must be a whole number';
  const values = [...new Set(domain.items.slice(0, 100).map(([each]) => each))];
  return `must be a value of ${type}${values.length <= 12 ? ` (${values.join(', ')})` : ''}`;
}

function wordFault(text: string, type: string, domain: Enum): string | undefined {
  const { length } = valuesNamed(domain, text);
  if (length > 1) return `names more than one item of ${type}`;
  if (length === 1) return undefined;
  const words = domain.items.length <= 12 ? domain.items.map(([value]) => wordFor(domain, value)) : [];
  return `must be a number, or a word for an item of ${type}${words.length > 0 ? ` (${words.join('; ')})` : ''}`;
}

function checkInput(
  value: unknown,
  dim: number,
  type: string,
  domain: Domain,
  path: (string | number)[],
  issues: Issue[],
): void {
  if (dim > 0 && isList(value)) {
    for (let i = 0; i < value.length; i++) checkInput(value[i], dim - 1, type, domain, [...path, i], issues);
    return;
  }
  const fault =
    dim === 0 ? cellFault(value, type, domain) : `must be a list of ${dim === 1 ? 'numbers' : 'lists of numbers'}`;
  const place = path.map((step, i) => (i === 0 ? step : `[${step}]`)).join('');
  if (fault) issues.push({ message: `${place} ${fault}`, path });
}

/** Whether a param's value has no fault, without the work of saying which. */
export function fitsDomain(value: unknown, dim: number, domain: Domain): boolean {
  if (dim === 0) return typeof value === 'number' ? isInDomain(value, domain) : !cellFault(value, '', domain);
  if (!isList(value)) return false;
  for (let i = 0; i < value.length; i++) if (!fitsDomain(value[i], dim - 1, domain)) return false;
  return true;
}

/** A Promise, a Map or the like holds no params, and would be rated as a quote of defaults. */
function isPlainInput(input: unknown): input is Input {
  return kindOfInput(input) === 'Object';
}

function kindOfInput(input: unknown): string {
  return Object.prototype.toString.call(input).slice('[object '.length, -1);
}

export function inputIssues(domains: ParamDomains, input: unknown): Issue[] {
  if (!isPlainInput(input)) {
    const isOtherObject = typeof input === 'object' && input !== null && !Array.isArray(input);
    return [
      { message: `the input must be an object of params${isOtherObject ? `, not a ${kindOfInput(input)}` : ''}` },
    ];
  }
  const known = new Set(domains.map(([name]) => name));
  const issues: Issue[] = Object.keys(input)
    .filter((name) => !known.has(name))
    .map((name) => ({ message: `${name} is not a param of this rater`, path: [name] }));
  for (const [name, dim, type, domain] of domains) {
    const value = inheritedInput(input, name);
    if (value !== undefined) checkInput(value, dim, type, domain, [name], issues);
  }
  return issues;
}

/** A Standard Schema validator for a rater's input. It finds what TAME itself would coerce in silence. */
export function inputSchema(domains: ParamDomains): object {
  const validate = (input: unknown): { value: unknown } | { issues: Issue[] } => {
    const issues = inputIssues(domains, input);
    return issues.length > 0 ? { issues } : { value: input };
  };
  return { '~standard': { version: 1, vendor: 'unplugin-tame', validate } };
}
