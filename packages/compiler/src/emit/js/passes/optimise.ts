// Each rule keeps every bit of every value: floating-point operations are never reordered or fused.
import { passesAs, power, quotient } from '@tame/runtime';
import { mapped } from '../../../util/collections.ts';
import {
  type Code,
  type CodeOf,
  contains,
  helper,
  js,
  lengthOf,
  local,
  maskOf,
  number,
  operation,
  orZero,
  report,
  rewrite,
  setsVariable,
  shared,
  verbatim,
} from '../code.ts';
import { type Pass, rewriteValues } from '../statement.ts';
import { numbersLiteral } from '../syntax.ts';

export const optimise: Pass = (lowered) => rewriteValues(lowered, optimised);

function optimised(code: Code): Code {
  switch (code.kind) {
    case 'operation':
      return optimisedOperation(code);
    case 'helper':
      return optimisedHelper(code);
    case 'loop':
      code.parts[1] = rewrite(code.parts[1] as Code, withoutBranch);
      return code;
    case 'element':
      return optimisedElement(code);
    case 'report':
      return code.data === 'checkedElement' ? checkedLoopElement(code) : code;
    case 'orZero':
      return isNeverNaN(code.parts[0] as Code) ? (code.parts[0] as Code) : code;
    case 'assign': {
      const target = code.parts[0] as Code;
      return target.kind === 'local' && !target.data.isRead ? (code.parts[1] as Code) : code;
    }
    default:
      return code;
  }
}

function isConstant(code: Code): code is CodeOf<'number'> {
  return code.kind === 'number';
}

function optimisedOperation(code: CodeOf<'operation'>): Code {
  const { data: sign, parts } = code;
  if ((sign === '+' || sign === '*') && parts.length > 0 && parts.every(isConstant))
    return number(parts.map(({ data }) => data).reduce((a, b) => (sign === '+' ? a + b : a * b)));
  if ((sign === '==' || sign === '!=') && parts.every(({ depth }) => depth === 0)) return operation(`${sign}=`, parts);
  if (sign === '&' && !parts.slice(1).some((guard) => contains(guard, hasEffect)))
    return operation(
      '&&',
      mapped(parts, (guard) => (guard.kind === 'flag' ? (guard.parts[0] as Code) : guard)),
    );
  return code;
}

/** Whether leaving it unevaluated could show: by a generator, a log line, the trace, or an endless recursion. */
function hasEffect(code: Code): boolean {
  if (code.kind === 'helper') return code.data === 'logged' || code.data === 'startStep';
  return code.kind === 'call' || setsVariable(code);
}

function optimisedHelper(code: CodeOf<'helper'>): Code {
  const first = code.parts[0];
  const second = code.parts[1];
  if (!first || !second) return code;
  if ((code.data === 'quotient' || code.data === 'power') && isConstant(second)) {
    if (isConstant(first)) return number((code.data === 'power' ? power : quotient)(first.data, second.data));
    if (code.data === 'quotient' && second.data) return operation('/', code.parts);
  }
  const mask = code.data === 'whereCompares' && maskOf(first);
  const comparand = code.parts[2];
  if (mask && comparand?.kind === 'number') return comparedFlags(mask, Number(second.data), comparand.data);
  if (code.data === 'whereOneOf' && second.parts.every(isConstant)) {
    const values = second.parts.map(({ data }) => data).sort((a, b) => a - b);
    return helper('whereInSet', first, shared(helper('valueSet', verbatim(numbersLiteral(values)))));
  }
  return code;
}

/** A class has only the cells 0 and 1, so a comparison of it is one of four masks. */
function comparedFlags(mask: Code, outcomes: number, comparand: number): Code {
  const [off, on] = [passesAs(outcomes, 0, comparand), passesAs(outcomes, 1, comparand)];
  if (off === on) return on ? helper('whereElse', mask, js`true`) : helper('whereAlso', mask, js`false`);
  return on ? mask : helper('whereNot', mask);
}

function optimisedElement(code: Code): Code {
  const [vector, index] = code.parts as [Code, Code];
  const mask = index.depth === 0 && maskOf(vector);
  return mask ? helper('cellOfMask', mask, index) : (loopElement(vector, index, () => js`0`) ?? code);
}

/** A factor that a class switches on and off from one index to the next, as no processor can predict. */
function withoutBranch(code: Code): Code {
  const isPlain = (arm: Code): boolean => isConstant(arm) && Number.isFinite(arm.data) && !Object.is(arm.data, -0);
  const isSwitch = code.kind === 'choice' && code.parts.length === 3 && code.parts.slice(1).every(isPlain);
  return isSwitch ? helper('eitherNumber', ...code.parts) : code;
}

function isNeverNaN({ kind, parts }: Code): boolean {
  const isValue = (i: number): boolean => i % 2 === 1 || i === parts.length - 1;
  return kind === 'choice' && parts.every((part, i) => !isValue(i) || (isConstant(part) && !Number.isNaN(part.data)));
}

/** A vector of numbers at a loop's index. Reading past the end is what makes V8 give up on unboxed numbers. */
function loopElement(vector: Code, index: Code, pastTheEnd: () => Code): Code | undefined {
  const isNamed = vector.kind === 'variable' || vector.kind === 'constant' || vector.kind === 'local';
  if (!isNamed || vector.depth !== 1 || index.kind !== 'local' || !index.data.over) return undefined;
  const cell = js`${vector}[${index}]`;
  const mayBeNaN = vector.kind === 'variable' ? vector.data.mayHoldNaN : vector.kind === 'constant';
  const element = mayBeNaN ? orZero(cell) : cell;
  if (nameOf(index.data.over) === nameOf(vector)) return element;
  return js`(${local(index.data)}<${vector}.length?${element}:${pastTheEnd()})`;
}

function checkedLoopElement(code: Code): Code {
  const [vector, index, site] = code.parts as [Code, Code, Code];
  const checked = (): Code => report('checkedElement', vector, index, site);
  const mask = maskOf(vector);
  if (!mask || index.kind !== 'local' || !index.data.over) return loopElement(vector, index, checked) ?? code;
  return js`(${index}<${lengthOf(vector)}?${helper('cellOfMask', mask, index)}:${checked()})`;
}

function nameOf(code: Code): unknown {
  return code.kind === 'variable' ? code.data.name : code.data;
}
