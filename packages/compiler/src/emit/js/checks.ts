import type { CheckLevel, CheckPolicy } from '@tame/runtime';
import type { WarningLevel } from '../../diagnostics/diagnostic.ts';
import type { Program } from '../../link/program.ts';
import { classNameOf, writeDomains } from './metadata.ts';
import type { Parts } from './parts.ts';
import { checkedParamOf, siteAt } from './sites.ts';
import { dataLiteral, PURE } from './syntax.ts';

const CHECK_CODES = [
  'no-row',
  'off-the-curve',
  'missing-input',
  'bad-input',
  'short-vector',
  'zero-divisor',
  'not-finite',
  'half-cent',
] as const;

export interface CheckOptions {
  /** What to do where a premium rests on a silent 0. `'log'` writes to the console and leaves results as they are. */
  checks?: CheckLevel;
  /** The levels of single codes. `'*'` does not reach the checks while rating. */
  warnings?: Readonly<Record<string, WarningLevel>>;
}

/** They hold under `'log'` too, so that a result has the shape in the dev server that it has in a build. */
function levelsOf({ warnings = {} }: CheckOptions): CheckPolicy['levels'] {
  const levels: CheckPolicy['levels'] = {};
  for (const code of CHECK_CODES) {
    const level = warnings[code];
    if (level) levels[code] = level;
  }
  return levels;
}

/** The levels of all the checks that are not off. */
export function levelsInUse(options: CheckOptions): CheckLevel[] {
  const levels = levelsOf(options);
  return CHECK_CODES.map((code) => levels[code] ?? options.checks ?? 'off').filter((level) => level !== 'off');
}

/** Whether every result has `warnings`. */
export function listsWarnings(options: CheckOptions): boolean {
  return options.checks === 'warn' || options.checks === 'error' || levelsInUse(options).includes('warn');
}

export function writeCheckPolicy(program: Program, parts: Parts, options: CheckOptions): string {
  const { checks = 'off' } = options;
  const policy: CheckPolicy = {
    levels: levelsOf(options),
    otherwise: checks,
    lists: listsWarnings(options),
    terminating: parts.terminating.map((symbol) => classNameOf(symbol, program)),
  };
  return dataLiteral(policy);
}

/** Declares what `evaluate` needs for its checks. */
export function writeCheckSettings(program: Program, parts: Parts, options: CheckOptions, takesWords: boolean): string {
  const settings = `const checkPolicy=${writeCheckPolicy(program, parts, options)};`;
  if (!parts.style.checks) return settings;
  const params = `[${parts.params.map(({ symbol }) => checkedParamOf(symbol))}]`;
  const entry = dataLiteral(siteAt(program.entry.path, 1, ''));
  return `${settings}const checker=${PURE}${parts.needs.call('inputChecker', writeDomains(program, parts, takesWords), params, entry)};`;
}
