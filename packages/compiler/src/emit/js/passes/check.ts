// Adds the checks while rating. None changes a value.
import { matchesIn } from '../../../asg/classes/groups.ts';
import type { Class, Rate } from '../../../asg/definition.ts';
import { type Expr, isGlobal, type Read, subexpressions } from '../../../asg/expression.ts';
import { quote } from '../../../diagnostics/message.ts';
import { placeInProject } from '../../../source/source.ts';
import { CMATCH, type Sym, YIELD } from '../../../symbols/symbol.ts';
import { attribute } from '../../../xir/element.ts';
import {
  assign,
  type Code,
  type CodeOf,
  helper,
  js,
  local,
  make,
  number,
  operation,
  report,
  Slot,
  sequence,
  string,
} from '../code.ts';
import { variable } from '../lower/names.ts';
import { checkedParamOf, siteOf } from '../sites.ts';
import { type Pass, rewriteValues, type Statement, statement } from '../statement.ts';
import { variableOf } from '../syntax.ts';
import { checkedSelection } from './check-queries.ts';

export const check: Pass = (lowered) => {
  const { definition, statements } = lowered;
  // What the library does inside its functions, it does on purpose.
  if (definition.kind === 'func' && definition.symbol.node.source.isLibrary) return;
  if (definition.kind !== 'class') rewriteValues(lowered, checked);
  if (definition.kind === 'param') lowered.isCheckedParam = true;
  const last = statements.at(-1);
  if (definition.kind === 'rate') last?.after.push(...checksOfRate(definition));
  if (definition.kind === 'class') lowered.statements = [...checksOfClass(definition), ...statements];
};

function checked(code: Code): Code {
  const { expr } = code;
  let changed = code;
  if (code.kind === 'element') changed = checkedElement(code);
  else if (code.kind === 'selection') changed = checkedSelection(code);
  else if (code.kind === 'loop' && expr?.kind === 'loop') code.parts[0] = checkedRead(code.parts[0] as Code, expr.over);
  else if (code.kind === 'call' && expr?.kind === 'call') changed = checkedRounding(code, expr);
  else if (expr && expr.kind !== 'member' && !expr.node.source.isLibrary) changed = checkedOperation(code, expr);
  if (expr?.kind === 'read') changed = checkedRead(changed, expr);
  // The trace records the whole as the expression, with what its checks found.
  if (changed !== code) [code.expr, changed.expr] = [undefined, expr];
  return changed;
}

function checkedRead(code: Code, { target }: Read): Code {
  const test = isGlobal(target) && checkOfParam(target);
  return test ? sequence([test], code) : code;
}

/** The library's own params are switches that a quote need not set. */
function checkOfParam(symbol: Sym): Code | undefined {
  const { type, node, isExtern } = symbol;
  if (type !== 'param' || (!isExtern && (node.source.isLibrary || attribute(node, 'default') !== undefined)))
    return undefined;
  const param = (): Code => make('constant', checkedParamOf(symbol), []);
  return js`(${param()}.isMissing&&${report('reportMissing', param())})`;
}

/** These templates are there to give something else for an element that is missing. */
const FALLBACKS = ['t:default', 't:yield-unless'];

/** A read that a library template wrote is the author's if the template was given both the vector and an index. */
function isAuthorsRead({ target, indexes, node }: Read): boolean {
  if (!node.source.isLibrary) return true;
  if (FALLBACKS.includes(node.origin?.tag ?? '')) return false;
  const application = placeInProject(node);
  const isGiven = (name: Read['target']): boolean => {
    const { source, start } = placeInProject(name.node);
    return source !== application.source || start !== application.start;
  };
  return isGiven(target) && indexes.some((index) => index.kind !== 'read' || isGiven(index.target));
}

function checkedElement(code: CodeOf<'element'>): Code {
  const { target, indexes, node } = code.data;
  if (target.name === CMATCH || !isAuthorsRead(code.data)) return code;
  const isRow = indexes.length > 1 && (code.parts[0]?.kind === 'element' || code.parts[0]?.kind === 'report');
  const site = siteOf(node, (isRow ? 'a row of ' : '') + quote(target.name));
  return site ? report('checkedElement', ...code.parts, string(site)) : code;
}

function checkedOperation(code: Code, expr: Expr): Code {
  const site = (subject: string): Code => string(siteOf(expr.node, subject) as string);
  const [first, second] = code.parts as [Code, Code];
  if (expr.kind === 'dot') return helper('dotProduct', report('checkedLengths', first, site('')));
  if (expr.kind !== 'operation') return code;
  const named = expr.operands.at(-1);
  const name = named?.kind === 'read' ? quote(named.target.name) : undefined;
  if (expr.name === 'car') return report('checkedElement', first, number(0), site(name ?? 'the list'));
  if (expr.name !== 'quotient' || (second.kind === 'number' && second.data !== 0)) return code;

  const [dividend, divisor] = [new Slot(), new Slot()];
  const zero = report('reportZeroDivisor', local(dividend), site(name ? `${name}, which is 0` : '0'));
  const quotient = js`(${local(divisor)}===0?${zero}:${operation('/', [local(dividend), local(divisor)])})`;
  return sequence([assign(dividend, first), assign(divisor, second)], quotient);
}

/** The library's functions that round to the nearest, with how many parts in one if they do not take that. */
const ROUNDINGS = new Map([
  ['round_real', undefined],
  ['round_cents', 100],
  ['round', 1],
]);

function checkedRounding(call: CodeOf<'call'>, { node }: Expr): Code {
  const { data: callee, parts } = call;
  const site = callee.node.source.isLibrary && ROUNDINGS.has(callee.name) && siteOf(node, '`t:round`');
  const fixed = ROUNDINGS.get(callee.name);
  if (!site || parts.length !== (fixed ? 1 : 2)) return call;
  const slots = parts.map(() => new Slot());
  const rounded = make(
    'call',
    callee,
    parts.map((part, i) => assign(slots[i] as Slot, part)),
  );
  return report('checkedRounding', rounded, ...slots.map(local), ...(fixed ? [number(fixed)] : []), string(site));
}

function checksOfRate({ symbol, generators }: Rate): Code[] {
  const isYield = symbol.name === YIELD;
  // No one named the total of a `rate-each` that only `generates`.
  const named = symbol.name === `_${generators[0]?.name}` ? (generators[0] as Sym) : symbol;
  const site = siteOf(symbol.node, isYield ? 'the premium' : quote(named.name));
  if (!site) return [];
  const value = (): Code => variable(symbol);
  const checks = [report('checkFinite', value(), string(site))];
  if (isYield) checks.push(report('checkedRounding', helper('premiumOf', value()), value(), number(100), string(site)));
  return checks;
}

/** A class reads all its params, whichever match decides it. So the class itself need not be worked out to check them. */
function checksOfClass({ body }: Class): Statement[] {
  const reads = new Set<Sym>();
  const addReads = (expr: Expr): void => {
    if (expr.kind === 'read' && isGlobal(expr.target)) reads.add(expr.target);
    for (const inner of subexpressions(expr)) addReads(inner);
  };
  for (const { subject, test } of matchesIn(body)) {
    reads.add(subject);
    for (const comparand of test.kind === 'compare' ? [test.comparand] : test.kind === 'one-of' ? test.comparands : [])
      addReads(comparand);
  }
  return [...reads].flatMap((symbol) => {
    const test = checkOfParam(symbol);
    return test ? statement(`checked${variableOf(symbol)}`, [], test) : [];
  });
}
