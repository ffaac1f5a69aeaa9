import { type Place, placeInProject, type Span } from '../source/source.ts';
import { quote } from './message.ts';
import type { Note, Problem } from './sink.ts';

export interface Label {
  /** The path from the project root. */
  file: string;
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
  message?: string;
}

export interface Diagnostic {
  severity: 'error' | 'warning';
  /** Stable and readable, such as `unknown-name`. */
  code: string;
  message: string;
  help?: string;
  compat?: true;
  /** The first is where to look first. */
  labels: Label[];
}

export type WarningLevel = 'off' | 'warn' | 'error';

export interface WarningPolicy {
  compat: boolean;
  warnings: Readonly<Record<string, WarningLevel>>;
}

// Kept beside the labels so that a diagnostic stays plain data.
const spans = new WeakMap<Label, Span>();

export function spanOf(label: Label): Span | undefined {
  return spans.get(label);
}

/** Turns problems into what users see: the policy applied, repeats dropped. */
export function toDiagnostics(problems: Iterable<Problem>, policy: WarningPolicy): Diagnostic[] {
  const diagnostics = new Map<string, Diagnostic>();
  for (const problem of problems) {
    const severity = severityOf(problem, policy);
    if (!severity) continue;
    const { code, text, help, compat } = problem.message;
    const { source, start } = placeInProject(problem.place);
    // A warning in a template's body is said once, however often that is applied.
    const applied = problem.message.severity === 'error' ? outermost(problem.place).start : '';
    const key = `${source.file}:${start}:${applied}:${code}:${text}`;
    if (diagnostics.has(key)) continue;
    const labels = notesOf(problem).map(toLabel);
    diagnostics.set(key, { severity, code, message: text, ...(help && { help }), ...(compat && { compat }), labels });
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

function outermost(place: Place): Place {
  let current = place;
  while (current.origin) current = current.origin;
  return current;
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
  const label = { file: place.source.path, ...place.source.position(place.start), ...(text && { message: text }) };
  spans.set(label, place);
  return label;
}
