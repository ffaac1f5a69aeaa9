import { locate, outermost, type Place, placeInProject, type Range } from '../source/source.ts';
import { cutExcerpt } from './excerpt.ts';
import { type Fix, quote } from './message.ts';
import type { Note, Problem } from './sink.ts';

export interface Label extends Range {
  message?: string;
  /** The text of `line`, or of a very long one the part around `column`. */
  excerpt?: string;
}

/** Plain data: a copy made through JSON prints the same. */
export interface Diagnostic {
  severity: 'error' | 'warning';
  /** Stable and readable, such as `unknown-name`. */
  code: string;
  message: string;
  help?: string;
  fix?: Fix;
  compat?: true;
  /** The first is where to look first. */
  labels: Label[];
}

export type WarningLevel = 'off' | 'warn' | 'error';

export interface WarningPolicy {
  compat: boolean;
  warnings: Readonly<Record<string, WarningLevel>>;
}

/** Turns problems into what users see: the policy applied, repeats dropped. */
export function toDiagnostics(problems: Iterable<Problem>, policy: WarningPolicy): Diagnostic[] {
  const diagnostics = new Map<string, Diagnostic>();
  for (const problem of problems) {
    const severity = severityOf(problem, policy);
    if (!severity) continue;
    const { code, text, help, fix, compat } = problem.message;
    const { source, start } = placeInProject(problem.place);
    // A warning in a template's body is said once, however often that is applied.
    const applied = problem.message.severity === 'error' ? outermost(problem.place).start : '';
    const key = `${source.file}:${start}:${applied}:${code}:${text}`;
    if (diagnostics.has(key)) continue;
    const labels = notesOf(problem).map(toLabel);
    const optional = { ...(help && { help }), ...(fix && { fix }), ...(compat && { compat }) };
    diagnostics.set(key, { severity, code, message: text, ...optional, labels });
  }
  return [...diagnostics.values()];
}

function severityOf({ message, place }: Problem, policy: WarningPolicy): Diagnostic['severity'] | undefined {
  if (message.severity === 'error') return 'error';
  if ((message.compat && !policy.compat) || placeInProject(place).source.isLibrary) return undefined;
  const level = policy.warnings[message.code] ?? policy.warnings['*'] ?? 'warn';
  if (level === 'off') return undefined;
  return level === 'error' ? 'error' : 'warning';
}

/** How many applications are shown at each end of a long chain. */
const CHAIN_ENDS = 3;

function chainOf(place: Place): Note[] {
  const chain: Note[] = [];
  for (let origin = place.origin; origin; origin = origin.origin) {
    chain.push({ place: origin, text: `in this application of ${quote(origin.tag)}` });
  }
  const firstInProject = chain.findIndex((note) => !note.place.source.isLibrary);
  return chain.filter((_, i) => i < CHAIN_ENDS || i >= chain.length - CHAIN_ENDS || i === firstInProject);
}

function notesOf({ place, notes }: Problem): Note[] {
  const all = [{ place }, ...chainOf(place), ...notes.flatMap((note) => [note, ...chainOf(note.place)])];
  // A mistake that shows inside the library was made where the project applied it.
  const lead = all.find((note) => !note.place.source.isLibrary);
  return lead ? [lead, ...all.filter((note) => note !== lead)] : all;
}

function toLabel({ place, text }: Note): Label {
  return { ...locate(place), ...(text && { message: text }), excerpt: cutExcerpt(place) };
}
