import type { Condition, Key, Term } from '@tame/compiler/portable';
import { definitionAt } from './catalogue.ts';
import { isYesOrNo, valueAt } from './quote/values.ts';
import { KEY_WORDS, OPERATOR_SIGNS } from './words.ts';

/** The value of a number, or of the name of one. */
export function fixedValueOf(term: Term | undefined): number | undefined {
  if (term?.kind === 'number') return Number(term.text);
  if (term?.kind !== 'name' || !['constant', 'item'].includes(definitionAt(term.id).kind)) return undefined;
  const value = valueAt(term.id);
  return typeof value === 'number' ? value : undefined;
}

/** Whether a comparison only asks if a yes-or-no value is yes. */
export function isPlainTest(term: Term): boolean {
  const [left, right] = term.operands ?? [];
  if (term.kind !== 'compare' || left?.kind !== 'name' || !isYesOrNo(left.id)) return false;
  const bound = fixedValueOf(right);
  return (term.operator === 'gt' && bound === 0) || (term.operator === 'eq' && bound === 1);
}

/** What a key of a query or a lookup asks of its column. */
export function signOf(condition: Condition | Key): string {
  return 'form' in condition ? KEY_WORDS[condition.form] : OPERATOR_SIGNS[condition.operator];
}
