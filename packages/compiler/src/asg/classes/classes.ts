import { classes } from '../../diagnostics/catalogue/classes.ts';
import { names } from '../../diagnostics/catalogue/names.ts';
import type { Expanded } from '../../expand/expand.ts';
import { isDefinition } from '../../nir/kinds.ts';
import { isOn, type Node } from '../../nir/node.ts';
import type { Sym } from '../../symbols/symbol.ts';
import { circles, postOrder } from '../../util/graph.ts';
import { attribute, atValue } from '../../xir/element.ts';
import { startContext, WITHIN } from '../calc/context.ts';
import type { Group } from '../definition.ts';
import type { Scope } from '../scope.ts';
import { constantValue, valueOfConstant } from '../shapes.ts';
import { buildGroup, declaredDimension, matchesIn } from './groups.ts';
import { normalForm } from './normal-form.ts';

/** Analyses a package's classes, each after those whose values it reads, since its dimension follows from theirs. */
export function analyseClasses(symbols: readonly Sym[], expanded: Expanded, scope: Scope): void {
  const read = new Map(symbols.map((symbol) => [symbol, classesReadBy(symbol.node, scope, [])]));
  const edgesOf = (symbol: Sym): Sym[] => read.get(symbol) ?? [];
  let hasCircle = false;
  const order = postOrder(symbols, edgesOf, () => {
    hasCircle = true;
  });
  const cut = new Set<string>();
  for (const circle of hasCircle ? circles(order, edgesOf) : []) {
    reportCircle(circle, scope);
    for (const { yields } of circle) cut.add(yields ?? '');
  }
  for (const symbol of order) analyseClass(symbol, expanded, scope, cut);
}

const NAMES_IN_MATCH = ['on', 'value'];
const NAMES_IN_READ = ['name', 'index'];

function classesReadBy(node: Node, scope: Scope, found: Sym[]): Sym[] {
  for (const child of node.children) {
    if (isDefinition(child.kind)) continue;
    for (const name of child.kind === 'match' ? NAMES_IN_MATCH : NAMES_IN_READ) {
      const value = scope.own.get(attribute(child, name) ?? '');
      const owner = value?.type === 'cgen' && scope.own.get(value.parent ?? '');
      if (owner) found.push(owner);
    }
    classesReadBy(child, scope, found);
  }
  return found;
}

function reportCircle(circle: readonly Sym[], { sink }: Scope): void {
  const [first, ...others] = circle.map((symbol) => ({
    place: atValue(symbol.node, 'as'),
    text: `its value is \`${symbol.yields}\``,
  }));
  if (first)
    sink.report(names.circle(circle.map(({ bareName }) => bareName)), first.place, first, ...others.slice(0, 20));
}

/** `cut` holds the values of classes on a circle. It is reported, so the linker is not shown it again. */
function analyseClass(symbol: Sym, expanded: Expanded, scope: Scope, cut: ReadonlySet<string>): void {
  const { node, bareName } = symbol;
  const { sink } = scope;
  const dependencies = new Set<string>();
  const context = startContext({ scope, symbol, dependencies }, WITHIN.unchecked);
  const body = buildGroup(normalForm(node, expanded, sink), context);
  const copyOf = copiedValue(body, scope);
  const terminates = isOn(node, 'terminate');

  symbol.realDim = body.dim;
  symbol.dim = declaredDimension(body);
  for (const { subject, node: match } of copyOf ? [] : matchesIn(body)) {
    const isOverstated = subject.type === 'cgen' && subject.dim > subject.realDim;
    if (isOverstated) sink.report(classes.overstated(subject, 'the subject of a match'), atValue(match, 'on'));
  }
  if (terminates && symbol.dim > symbol.realDim) sink.report(classes.overstated(symbol, 'terminating'), node);
  if (terminates && symbol.desc === undefined) sink.report(classes.missingMessage(bareName), node);

  const value = scope.own.get(symbol.yields ?? '');
  const kept = cut.has(symbol.yields ?? '') ? [...dependencies].filter((key) => !cut.has(key)) : dependencies;
  // A class whose value has a name that is taken stays without a definition. That is reported as a duplicate.
  if (value?.parent !== symbol.name) {
    scope.define(symbol, kept);
    return;
  }
  value.dim = symbol.dim;
  value.realDim = symbol.realDim;
  // A copy of an extern is whatever that turns out to be.
  value.holdsNumbers = symbol.holdsNumbers = body.dim === 1 && (!copyOf || copyOf.holdsNumbers);
  scope.define(symbol, kept, { kind: 'class', symbol, value, body, copyOf, terminates });
  scope.define(value, [symbol.key]);
}

/** The class value that is all the classification tests, against exactly 1. */
function copiedValue({ members }: Group, scope: Scope): Sym | undefined {
  const match = members[0];
  if (match?.kind !== 'match' || members.length > 1 || match.subject.type !== 'cgen') return undefined;
  const { test, node, subject } = match;
  if (test.kind === 'compare' && constantValue(test.comparand) === 1) {
    if (test.operator === 'eq') return subject;
    scope.sink.reportForUser(classes.ignoredTest(), node);
  } else if (test.kind === 'type') {
    const value = attribute(node, 'value') ?? '';
    const constant = scope.find(value);
    if (value === '#1' || (constant && valueOfConstant(constant) === 1)) scope.sink.report(classes.ignoredTest(), node);
  }
  return undefined;
}
