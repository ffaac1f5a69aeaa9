import {
  attribute,
  attributeEntries,
  CMATCH,
  type Expr,
  isGlobal,
  OPERATORS,
  type Operator,
  type Place,
  placeInProject,
  type Sym,
} from '@tame/compiler';
import { counted, shortened, showValue } from '../words.ts';
import { isZero, omitted, placeOf, type Reason } from './reason.ts';
import type { TableRows } from './rows.ts';
import type { Step } from './trace.ts';

export const SIGNS: Record<Operator, string> = { eq: '=', ne: '≠', lt: '<', gt: '>', lte: '≤', gte: '≥' };

const WORDS: Partial<Record<Expr['kind'], string>> = {
  guarded: 'product',
  dot: 'dot product',
  vector: 'list',
};

const MOST_TERMS = 8;
const MOST_INDEXES = 3;

export interface Context {
  /** The node of a name that is read, at these indexes, with this value. */
  readonly named: (symbol: Sym, indexes: readonly number[], value: unknown) => Reason;
  readonly rows: TableRows;
  /** Leave out nothing for the sake of length. */
  readonly isComplete: boolean;
}

/**
 * The reasons that a step gives. What a library template expands to is not the author's own, so it shows as one node,
 * the application, over what the author put in. `within` is the application that the step's parent belongs to.
 */
export function reasonsOf(step: Step, within: Place | undefined, context: Context): Reason[] {
  const { expr, value } = step;
  const application = applicationOf(expr.node);
  const isInternal = application !== undefined && application === within;
  if (expr.kind === 'read') return readOf(step, isInternal, context);
  if (isInternal && !isOverMatches(expr)) return partsOf(step, within, context);
  if (expr.kind === 'literal')
    return [{ kind: 'const', label: showValue(value), value, description: attribute(expr.node, 'desc') }];

  const isTemplate = application !== undefined && !isInternal;
  const label = isTemplate ? labelOfApplication(application) : labelOf(step);
  const description = isTemplate ? undefined : (attribute(expr.node, 'label') ?? chosenCaseOf(step));
  const children = partsOf(step, application, context);
  // A list that one library template makes for another, such as the condition of a query, is in their private code.
  const shown = isTemplate && within && expr.kind === 'vector' ? undefined : value;
  return [{ kind: 'calculation', label, value: shown, description, ...placeOf(expr.node), children }];
}

export function applicationOf(place: Place): Place | undefined {
  return place.source.isLibrary && place.origin ? placeInProject(place) : undefined;
}

function isOverMatches(expr: Expr): boolean {
  return expr.kind === 'loop' && expr.over.target.name === CMATCH;
}

function partsOf(step: Step, within: Place | undefined, context: Context): Reason[] {
  const { expr, inner } = step;
  if (expr.kind === 'loop') return termsOf(step, within, context);
  const parts = [
    ...inner.flatMap((each) => reasonsOf(each, within, context)),
    ...context.rows.usedBy(step, context.isComplete),
  ];
  if (within) return withoutRepeats(parts);
  return expr.kind === 'sum' ? largest(parts, MOST_TERMS, context) : parts;
}

/** A template may read its argument several times. */
function withoutRepeats(parts: readonly Reason[]): Reason[] {
  const seen = new Set<string>();
  return parts.filter(({ label, value, file, line }) => {
    const key = `${label}:${showValue(value)}:${file}:${line}`;
    return !seen.has(key) && seen.add(key);
  });
}

function readOf({ expr, value, inner }: Step, isInternal: boolean, context: Context): Reason[] {
  if (expr.kind !== 'read') return [];
  const { target } = expr;
  const indexes = inner.map((index) => Number(index.value));
  if (!isGlobal(target) || target.name === CMATCH) {
    const label = target.name + indexes.map((index) => `[${index}]`).join('');
    return isInternal ? [] : [{ kind: 'calculation', label, value }];
  }
  // The library's own constants, and those by which it finds a table's columns, say nothing about the quote.
  const isPlumbing = target.type === 'const' && (target.node.source.isLibrary || /_TABLE(_|$)/.test(target.name));
  if (isInternal && isPlumbing) return [];
  const chosenBy = inner.filter((index) => index.expr.kind !== 'literal' && !isLoopIndex(index.expr));
  return [context.named(target, indexes, value), ...chosenBy.flatMap((index) => asIndex(index, target, context))];
}

function isLoopIndex(expr: Expr): boolean {
  return expr.kind === 'read' && !isGlobal(expr.target) && expr.target.kind === 'index';
}

function asIndex(index: Step, of: Sym, context: Context): Reason[] {
  return reasonsOf(index, undefined, context).map((reason) => Object.assign(reason, { note: `index of ${of.name}` }));
}

/** What a loop's operands gave at one index. */
export function termAt({ expr, inner }: Step, index: number, within: Place | undefined, context: Context): Reason {
  if (expr.kind !== 'loop') return omitted('');
  const { operator, operands } = expr;
  const steps = inner.slice(index * operands.length, (index + 1) * operands.length);
  const values = steps.map(({ value }) => value);
  const combine = (a: unknown, b: unknown): number =>
    operator === 'sum' ? Number(a) + Number(b) : Number(a) * Number(b);
  const label = `at ${expr.index.name || 'index'} = ${index}`;
  const value = values.reduce(combine);

  const matched = steps[0]?.inner[0];
  const isMatchVector = matched?.expr.kind === 'read' && matched.expr.target.name === CMATCH;
  if (isMatchVector && steps[0]?.expr.kind === 'product' && steps.length === 1 && matched.value === 0)
    return { kind: 'calculation', label, value, note: 'the classes do not match here' };
  const children = steps.flatMap((step) => reasonsOf(step, within, context));
  const note = children.length < 2 ? undefined : isMatchVector ? 'product' : operator;
  return { kind: 'calculation', label, value, note, children };
}

function termsOf(step: Step, within: Place | undefined, context: Context): Reason[] {
  const { expr, inner } = step;
  if (expr.kind !== 'loop') return [];
  const { target } = expr.over;
  if (expr.operands.length === 0) return isGlobal(target) ? [context.named(target, [], undefined)] : [];
  const length = inner.length / expr.operands.length;
  const terms = Array.from({ length }, (_, index) => termAt(step, index, within, context));
  return largest(terms, MOST_INDEXES, context, expr.operator === 'sum');
}

/** Of many terms, those that weigh most, in their own order. The rest are summed up in a line. */
function largest(terms: Reason[], most: number, { isComplete }: Context, isSum = true): Reason[] {
  if (isComplete || terms.length <= most + 1) return terms;
  const weight = ({ value }: Reason): number => (isSum ? Math.abs(Number(value)) || 0 : 1);
  const ranked = terms.toSorted((a, b) => weight(b) - weight(a));
  const kept = new Set(ranked.slice(0, most).filter((term, rank) => rank === 0 || !isZero(term.value)));
  const rest = terms.filter((term) => !kept.has(term));
  const value = rest.reduce(
    (all, term) => (isSum ? all + Number(term.value) : all * Number(term.value)),
    isSum ? 0 : 1,
  );
  return [...terms.filter((term) => kept.has(term)), { ...omitted(counted(rest.length, 'other term')), value }];
}

function labelOf({ expr, inner }: Step): string {
  if (expr.kind === 'comparison')
    return `(${inner.map(({ value }) => showValue(value)).join(` ${SIGNS[expr.operator]} `)})`;
  if (expr.kind === 'call')
    return `${expr.callee.name}(${expr.callee.params?.filter((_, i) => expr.args[i]).join(', ')})`;
  if (expr.kind === 'let') return `let ${expr.bindings.map(({ name }) => name).join(', ')}`;
  if (expr.kind === 'native') return expr.name;
  if (expr.kind === 'operation') return OPERATORS[expr.name].words;
  if (expr.kind !== 'loop') return WORDS[expr.kind] ?? expr.kind;
  return `${expr.operator} over ${isOverMatches(expr) ? 'the indexes of the classes' : expr.over.target.name}`;
}

function labelOfApplication(application: Place): string {
  const { tag = 'template', attributes = [] } = application as Partial<Expr['node']>;
  const written = attributeEntries({ ...application, tag, attributes }).map(([name, value]) => ` ${name}="${value}"`);
  return shortened(tag + written.join(''), 70);
}

function chosenCaseOf({ expr, inner }: Step): string | undefined {
  if (expr.kind !== 'cases') return undefined;
  const position = expr.cases.findIndex(({ value }) => value === inner.at(-1)?.expr);
  const chosen = expr.cases[position];
  if (!chosen) return 'no case applies';
  const label = attribute(chosen.node, 'label');
  return `${chosen.guards.length > 0 ? `case ${position + 1} applies` : 'otherwise'}${label ? `: ${label}` : ''}`;
}
