import type { Curve, Range } from '@tame/compiler';
import type { Warning } from '@tame/runtime';

/** A node of an explanation, as `tame explain --json` gives it. */
export interface Reason {
  readonly kind: 'rate' | 'class' | 'param' | 'const' | 'calculation' | 'group' | 'row' | 'omitted';
  /** The name of a definition, or a few words for anything else. */
  readonly label: string;
  readonly value?: unknown;
  /** Of a param of an enum type: its value in words. */
  readonly words?: string;
  /** How the value came about, or what it is tested for. */
  readonly note?: string;
  readonly description?: string;
  readonly file?: string;
  readonly sheet?: string;
  readonly line?: number;
  readonly warnings?: readonly Warning[];
  readonly curve?: Curve;
  children?: Reason[];
  /** A definition or a function's body without its children: they are `elsewhere` in the tree, or `beyond` its depth. */
  folded?: 'elsewhere' | 'beyond';
}

/** A reason with all its children, before it is decided how much of it to show. */
export interface Draft extends Omit<Reason, 'children' | 'folded'> {
  readonly children?: readonly Draft[];
  /** Gives the children of a definition or of a function's body, which are a level further down. */
  readonly open?: () => readonly Draft[];
  /** What its children are to it, and so how the lesser ones of many are joined. */
  readonly joins?: 'terms' | 'indexes' | 'factors' | 'criteria';
  /** Of a criterion: it is what makes an `any` hold, or an `all` fail. */
  readonly decides?: boolean;
}

export function placeOf(range: Range | undefined): Pick<Reason, 'file' | 'line'> {
  return range ? { file: range.file, line: range.line } : {};
}

export function allReasons(root: Reason): Reason[] {
  const reasons = [root];
  for (const { children = [] } of reasons) for (const child of children) reasons.push(child);
  return reasons;
}

export function isZero(value: unknown): boolean {
  return Array.isArray(value) ? value.every(isZero) : value === 0;
}

export function omitted(label: string): Draft {
  return { kind: 'omitted', label };
}
