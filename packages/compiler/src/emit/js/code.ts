// The tree that a definition is lowered to. It says what a rater evaluates; `print/` only spells it.
import type { HelperName } from '@tame/runtime';
import type { Expr, Query, Read } from '../../asg/expression.ts';
import type { Sym } from '../../symbols/symbol.ts';

/** The `depth` of a value that may be anything. */
export const UNKNOWN = Number.POSITIVE_INFINITY;

/** A variable of one function: a temporary, a param or a loop's index. */
export class Slot {
  isRead = false;
  depth = UNKNOWN;
  /** Of a loop's index: what the loop runs over. */
  over: Code | undefined = undefined;
}

/** A match or a group, as its group knows it. */
export interface MemberMark {
  readonly kind: 'member';
  readonly position: number;
  readonly dim: number;
}

interface Common {
  /** In order of evaluation. Passes replace them in place. */
  readonly parts: Code[];
  /** 0 if the value is sure to be a number, 1 for a vector of numbers, and so on. */
  depth: number;
  /** What it is the value of. */
  expr: Expr | MemberMark | undefined;
  /** Where it is 0, the product around it does not count. */
  isGuard: boolean;
}

export type Sign = '+' | '*' | '/' | '&' | '&&' | '||' | '==' | '!=' | '===' | '!==' | '<' | '>' | '<=' | '>=';

/** What a loop gives: its terms joined, or all of them, as a vector of numbers or as any list. */
export type LoopResult = 'sum' | 'product' | 'numbers' | 'list';

/** How a query found its rows. The one part is the position of the first, or else the list of all. */
export interface Selection {
  readonly query: Query;
  readonly isPosition: boolean;
  /** The values of each condition. */
  readonly keys: readonly (readonly Slot[])[];
}

/** What each kind of node holds beside its parts. */
interface Data {
  number: number;
  string: string;
  /** Set on each call of the rater. */
  variable: { readonly name: string; readonly mayHoldNaN: boolean };
  /** Declared once at the top level. */
  constant: string;
  /** The same, but made from its part, once for all who ask for the same. */
  shared: undefined;
  local: Slot;
  /** A declaration of the runtime, not called. */
  runtime: HelperName;
  helper: HelperName;
  /** The call of a helper that may raise a check. */
  report: HelperName;
  call: Sym;
  assign: undefined;
  sequence: undefined;
  list: undefined;
  operation: Sign;
  /** 1 or 0 for a condition. */
  flag: undefined;
  orZero: undefined;
  /** A vector's element, or 0 where it has none. */
  element: Read;
  /** Conditions and their values in turn, and last the value if none holds. */
  choice: undefined;
  /** The parts are the length and the term. */
  loop: { readonly index: Slot; readonly result: LoopResult };
  selection: Selection;
  /** Any other JavaScript: the text around the parts. */
  syntax: readonly string[];
}

export type CodeOf<K extends keyof Data> = Common & { readonly kind: K; readonly data: Data[K] };
export type Code = { [K in keyof Data]: CodeOf<K> }[keyof Data];

export function make<K extends keyof Data>(kind: K, data: Data[K], parts: Code[], depth = UNKNOWN): CodeOf<K> {
  return { kind, data, parts, depth, expr: undefined, isGuard: false };
}

export const number = (value: number): Code => make('number', value, [], 0);
export const string = (text: string): Code => make('string', text, []);
export const list = (elements: Code[]): Code => make('list', undefined, elements);
export const shared = (value: Code): Code => make('shared', undefined, [value]);
export const helper = (name: HelperName, ...args: Code[]): Code => make('helper', name, args);
export const report = (name: HelperName, ...args: Code[]): Code => make('report', name, args);
export const flag = (condition: Code): Code => make('flag', undefined, [condition], 0);
export const orZero = (value: Code): Code => make('orZero', undefined, [value], value.depth);

/** JavaScript as it stands, around any parts. It must need no brackets as an operand. */
export const js = (pieces: readonly string[], ...parts: Code[]): Code => make('syntax', pieces, parts);
export const verbatim = (text: string): Code => js([text]);

/** Marks a value as sure to be a number. */
export function numeric(code: Code): Code {
  code.depth = 0;
  return code;
}

export function toNumber(code: Code): Code {
  return code.depth === 0 ? code : numeric(js`(+${code})`);
}

export function local(slot: Slot): Code {
  slot.isRead = true;
  return make('local', slot, [], slot.depth);
}

export function assign(target: Slot | Code, value: Code): Code {
  const place = target instanceof Slot ? make('local', target, []) : target;
  return make('assign', undefined, [place, value], value.depth);
}

export function sequence(effects: readonly Code[], value: Code): Code {
  return make('sequence', undefined, [...effects, value], value.depth);
}

export function operation(sign: Sign, operands: Code[]): Code {
  return make('operation', sign, operands, sign === '+' || sign === '*' || sign === '/' ? 0 : UNKNOWN);
}

export function choice(parts: Code[]): Code {
  const isNumber = parts.every((part, i) => part.depth === 0 || (i % 2 === 0 && i < parts.length - 1));
  return make('choice', undefined, parts, isNumber ? 0 : UNKNOWN);
}

/** The mask that a vector is made from, if it is. */
export function maskOf(vector: Code): Code | undefined {
  return vector.kind === 'helper' && vector.data === 'cellsOfMask' ? vector.parts[0] : undefined;
}

export function lengthOf(vector: Code): Code {
  const mask = maskOf(vector);
  return numeric(mask ? helper('lengthOfMask', mask) : js`((${vector}).length||0)`);
}

export function loop(result: LoopResult, over: Code, termAt: (index: Slot) => Code): Code {
  const index = Object.assign(new Slot(), { depth: 0, over });
  const depth = result === 'list' ? UNKNOWN : Number(result === 'numbers');
  return make('loop', { index, result }, [lengthOf(over), termAt(index)], depth);
}

/** Replaces each node by what `change` gives for it, from the leaves up. What is known of its value stays known. */
export function rewrite(code: Code, change: (code: Code) => Code): Code {
  const { parts } = code;
  for (let i = 0; i < parts.length; i++) parts[i] = rewrite(parts[i] as Code, change);
  const changed = change(code);
  if (changed === code) return code;
  changed.depth = Math.min(changed.depth, code.depth);
  changed.isGuard ||= code.isGuard;
  return changed;
}

export function contains(code: Code, test: (code: Code) => boolean): boolean {
  if (test(code)) return true;
  for (const part of code.parts) if (contains(part, test)) return true;
  return false;
}

/** Within a value, only a loop with a generator does. */
export function setsVariable({ kind, parts }: Code): boolean {
  return kind === 'assign' && parts[0]?.kind === 'variable';
}
