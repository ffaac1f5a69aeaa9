import { round8 } from './arithmetic.ts';
import { elementAt, elementsOf, newVector, type Value } from './value.ts';

export function prepended(head: Value, tail: Value): Value[] {
  return [head].concat(elementsOf(tail));
}

export function firstElement(vector: Value): Value {
  return (vector as Value[])[0] || 0;
}

export function lengthOf(vector: Value): number {
  return (vector as Value[]).length || 0;
}

export function withoutFirst(vector: Value): Value[] {
  return elementsOf(vector).slice(1);
}

export function sumOfTerms(terms: Value[]): number {
  let total = 0;
  for (let i = 0; i < terms.length; i++) total += +(terms[i] as number);
  return total;
}

/** The value of a rate whose body is the loop that made these terms. */
export function totalOf(terms: Value[]): number {
  return round8(sumOfTerms(terms));
}

export function productOfTerms(terms: Value[]): number {
  let total = 1;
  for (let i = 0; i < terms.length; i++) total *= terms[i] as number;
  return total;
}

/** The generator of a rate whose classes do not hold. */
export function zeroVector(length: number): number[] {
  const zeros = newVector(length);
  for (let i = 0; i < zeros.length; i++) zeros[i] = 0;
  return zeros;
}

export function dotProduct(operands: Value[]): number {
  const length = operands.reduce((longest: number, operand) => Math.max(longest, elementsOf(operand).length), 0);
  let total = 0;
  for (let i = 0; i < length; i++) {
    let term = 1;
    for (const operand of operands) term *= elementAt(operand, i) as number;
    total += term;
  }
  return total;
}
