import type { Rate } from '../../asg/definition.ts';
import type { Local, Loop } from '../../asg/expression.ts';
import { CMATCH, type Sym } from '../../symbols/symbol.ts';
import { mapped } from '../../util/collections.ts';
import { writeHolds } from './classes.ts';
import { ExpressionWriter } from './expressions.ts';
import type { Frame } from './frame.ts';
import { derivedStatement, type Gate, makeStatement, type Statement } from './statement.ts';
import { variableOf } from './syntax.ts';

/** The statements that compute a rate and its generators, and the `_CMATCH_` that it has if it has predicates. */
export function writeRate(
  rate: Rate,
  readsMatchVector: boolean,
  frame: Frame,
): { statements: Statement[]; matchVector?: string } {
  const { symbol, classes, excluded, body, generators } = rate;
  const matchVector = classes.length + excluded.length > 0 ? writeMatchVector(rate, frame) : undefined;
  const own: Local = { name: CMATCH, kind: 'binding', node: symbol.node, dim: 1 };
  const writer = new ExpressionWriter(frame, { owner: symbol.owner, matchVector: matchVector ? own : undefined });

  let before = '';
  if (matchVector && readsMatchVector) {
    const held = matchVector.startsWith('$') ? matchVector : frame.temporary();
    frame.bind(own, held);
    if (held !== matchVector) before = `${held}=${matchVector};`;
  }
  // A generator is empty unless its loop runs, which only the body's own loop is sure to.
  const loop = body?.kind === 'loop' && body.generator ? body : undefined;
  for (const generator of generators) if (generator !== loop?.generator) before += `${variableOf(generator)}=[];`;

  // Written before the body, even where a kernel writes them again, so that their reads count as outside the gate.
  const condition = writeCondition(rate, frame);
  const over = loop && writer.name(loop.over.target);
  const gate = classes[0] && gateOf(classes[0], frame);
  const gatedFrom = frame.reads.size;
  const finish = (code: string, sets: readonly Sym[]): Statement =>
    makeStatement(rate, before + code, sets, frame, gate, gatedFrom);

  if (loop?.generator && loop.operator === 'sum' && !frame.isDebug) {
    // The total is a statement of its own, as often nothing but `vars` needs it.
    const terms = variableOf(loop.generator);
    const total = { variable: variableOf(symbol), value: frame.call('totalOf', terms), read: terms };
    const statements = [
      finish(`${terms}=${writeTerms(rate, loop, writer)};`, generators),
      derivedStatement(rate, total, symbol),
    ];
    return { statements, matchVector };
  }
  let value = body ? writeRounded(writer.number(body), frame) : '0';
  if (condition) {
    const skipped = loop?.generator && over ? `(${variableOf(loop.generator)}=${frame.call('zerosFor', over)},0)` : '0';
    value = `${condition}?${value}:${skipped}`;
  }
  return { statements: [finish(`${variableOf(symbol)}=${value};`, [...generators, symbol])], matchVector };
}

function gateOf(predicate: Sym, frame: Frame): Gate {
  const variable = variableOf(predicate);
  return { variable, condition: writeHolds(predicate, variable, frame) };
}

/**
 * `round8`, written out for a small rater: V8 inlines only so many calls in one function, and boxes the numbers that it
 * passes to the rest. From 1 to 2^52 a half and `floor` are exactly `round`, without its branch that no processor predicts.
 */
function writeRounded(value: string, frame: Frame): string {
  if (frame.style !== 'inline') return frame.call('round8', value);
  const x = frame.temporary();
  const rounded = `(${x}*=1e8)>=1&&${x}<2**52?Math.floor(${x}+.5):Math.round(${x})`;
  return `(Math.floor(${x}=${value})===${x}?${x}:(${rounded})/1e8)`;
}

/** The terms of a rate's own loop, or its zeros. The condition goes into the kernel, which leaves a single call. */
function writeTerms(rate: Rate, loop: Loop, writer: ExpressionWriter): string {
  return writer.loopKernel(loop, (inner, over) => {
    const condition = writeCondition(rate, inner);
    return condition ? `if(!(${condition}))return ${inner.call('zerosFor', over)};` : '';
  });
}

function writeCondition({ classes, excluded, isGentle }: Rate, frame: Frame): string {
  const holds = (predicate: Sym): string => writeHolds(predicate, frame.variable(variableOf(predicate)), frame);
  const conditions = mapped(classes, holds);
  if (!isGentle) for (const predicate of excluded) conditions.push(`!(${holds(predicate)})`);
  return conditions.join('&&');
}

function writeMatchVector({ classes, excluded }: Rate, frame: Frame): string {
  const all = classes.concat(excluded);
  const only = classes[0];
  if (!frame.isDebug && all.every(({ realDim, isExtern }) => realDim === 0 && !isExtern)) return '[]';
  if (!frame.isDebug && all.length === 1 && only?.realDim === 1 && !only.isExtern)
    return frame.variable(variableOf(only));

  const values = (list: readonly Sym[]): string =>
    `[${list.map((symbol) => (symbol.yields === undefined ? 'null' : frame.variable(variableOf(symbol))))}]`;
  return frame.call('matchVector', values(classes), values(excluded));
}
