// What the checks find during one call, and what becomes of it when the call ends.
import { evaluation } from '../evaluation.ts';
import type { RaterResult } from '../results.ts';

export interface Warning {
  code: string;
  message: string;
  file: string;
  line: number;
}

/** `log` writes a warning to the console, once for each place. */
export type CheckLevel = 'off' | 'log' | 'warn' | 'error';

export interface CheckPolicy {
  levels: Record<string, CheckLevel>;
  /** The level of any other code. */
  otherwise: CheckLevel;
  /** Whether a result has `warnings` even if all is well. */
  lists: boolean;
  /** The names of the terminating classes. */
  terminating: string[];
}

/** Where a check stands: its line, what it is about, and its file, with line feeds between them. */
export type Site = string;

interface Findings {
  /** One for each code and place. */
  byPlace: Map<string, { warning: Warning; level: CheckLevel }>;
  /** Each code with the sites that have raised it. */
  raised: Set<string>;
}

interface Checking {
  policy: CheckPolicy | undefined;
  findings: Findings | undefined;
  listener: ((warning: Warning) => void) | undefined;
}

const checking: Checking = { policy: undefined, findings: undefined, listener: undefined };

const LONGEST_MESSAGE = 1000;

export function startChecks(policy: CheckPolicy, listener?: (warning: Warning) => void): void {
  checking.policy = policy;
  checking.findings = undefined;
  checking.listener = listener;
  evaluation.isIdle = false;
}

/** Whether what a check has found counts, and is news. */
export function isNewFinding(code: string, site: Site): boolean {
  return !evaluation.isIdle && !checking.findings?.raised.has(code + site);
}

export function subjectOf(site: Site): string {
  return site.split('\n')[1] as string;
}

/** Records a new finding. `level` overrules the policy. */
export function raise(code: string, site: Site, message: string, level?: CheckLevel): void {
  const { policy, listener } = checking;
  checking.findings ??= { byPlace: new Map(), raised: new Set() };
  const { byPlace, raised } = checking.findings;
  raised.add(code + site);
  const own = level ?? policy?.levels[code] ?? policy?.otherwise ?? 'off';
  if (own === 'off') return;

  const [line, , ...file] = site.split('\n');
  const warning = { code, message, file: file.join('\n'), line: Number(line) };
  listener?.({ ...warning });
  const place = `${code} ${line} ${file}`;
  const first = byPlace.get(place);
  if (!first) byPlace.set(place, { warning, level: own });
  else {
    const { message: told } = first.warning;
    if (told.length < LONGEST_MESSAGE && !told.includes(message)) first.warning.message += `; ${message}`;
    if (own === 'error') first.level = own;
  }
}

/** Throws the first error, unless the quote is declined anyway, and gives the result its `warnings`. */
export function concludeChecks(result: RaterResult, policy: CheckPolicy, canTerminate: unknown): void {
  if (checking.findings) concludeFindings(result, policy, canTerminate, checking.findings);
  else if (policy.lists) result.warnings = [];
}

const loggedPlaces = /* @__PURE__ */ new Set<string>();

function concludeFindings(
  result: RaterResult,
  policy: CheckPolicy,
  canTerminate: unknown,
  { byPlace }: Findings,
): void {
  const warnings: Warning[] = [];
  for (const [place, { warning, level }] of byPlace) {
    if (level !== 'log') warnings.push(warning);
    else if (loggedPlaces.size < loggedPlaces.add(place).size)
      console.warn('%s', `[tame] ${warning.file}:${warning.line}: ${warning.message} (${warning.code})`);
  }
  if (policy.lists || warnings.length > 0) result.warnings = warnings;
  const error = [...byPlace.values()].find(({ level }) => level === 'error')?.warning;
  if (error && (canTerminate || !policy.terminating.some((name) => result.classes[name]))) {
    const { message, ...place } = error;
    const thrown = Object.assign(new Error(`${message} (${place.file}:${place.line})`), place);
    // The cause of an error, such as a missing input, may be only a warning.
    if (policy.lists) Object.defineProperty(thrown, 'warnings', { value: warnings.filter((each) => each !== error) });
    // Only a traced rater hands over a result that it refuses, so that the tools can explain it.
    throw 'trace' in result ? Object.defineProperty(thrown, 'result', { value: result }) : thrown;
  }
}
