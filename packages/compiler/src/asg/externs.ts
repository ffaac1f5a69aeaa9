import { calculations } from '../diagnostics/catalogue/calculations.ts';
import { grammar } from '../diagnostics/catalogue/grammar.ts';
import { EXTERN_TYPES, parseDimension } from '../symbols/declare.ts';
import type { Sym } from '../symbols/symbol.ts';
import { atValue } from '../xir/element.ts';
import type { Scope } from './scope.ts';

/** Whether an extern is complete enough to be compared with its definition. */
export function checkExtern({ node }: Sym, scope: Scope): boolean {
  const errorsBefore = scope.sink.errorCount;
  const type = scope.required(node, 'type');
  if (type !== undefined && !EXTERN_TYPES.some((allowed) => allowed === type)) {
    scope.sink.report(grammar.badValue(type, 'type', EXTERN_TYPES), atValue(node, 'type'));
  }
  if (type !== 'class' && type !== 'cgen') scope.required(node, 'dtype');
  const dim = scope.required(node, 'dim');
  if (dim !== undefined && parseDimension(dim) === undefined)
    scope.sink.report(calculations.badDimension(dim), atValue(node, 'dim'));
  return scope.sink.errorCount === errorsBefore;
}
