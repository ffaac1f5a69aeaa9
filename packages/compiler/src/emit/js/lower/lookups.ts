import type { Expr, Lookup } from '../../../asg/expression.ts';
import { placeInProject } from '../../../source/source.ts';
import {
  assign,
  type Code,
  choice,
  helper,
  list,
  local,
  make,
  numeric,
  operation,
  report,
  Slot,
  sequence,
  string,
  toNumber,
} from '../code.ts';
import { lookupVariable } from '../lookups/declarations.ts';
import { siteAt } from '../sites.ts';

/** The helpers that take each key as an argument, for one key, two and three. */
export const SHORTCUTS = ['lookUpByOneKey', 'lookUpByTwoKeys', 'lookUpByKeys'] as const;

/** The runtime gives NaN where nothing fits. That becomes the default, or else an error whatever the checks are set to. */
export function lowerLookup({ shape, values, default: fallback, node }: Lookup, lower: (expr: Expr) => Code): Code {
  const table = (): Code => make('constant', lookupVariable(shape), []);
  const keys = values.map(() => new Slot());
  const given = values.map((value, i) => assign(keys[i] as Slot, toNumber(lower(value))));
  const isSimple =
    typeof shape.field === 'string' && shape.keys.every(({ form }) => form !== 'along' && form !== 'held');
  const shortcut = isSimple && SHORTCUTS[keys.length - 1];
  const cell = shortcut ? helper(shortcut, table(), ...given) : helper('lookUp', table(), list(given));

  const { source, start } = placeInProject(node);
  const otherwise = fallback
    ? toNumber(lower(fallback))
    : report(
        'reportMiss',
        table(),
        list(keys.map(local)),
        string(siteAt(source.path, source.position(start).line, shape.id)),
      );
  const found = Object.assign(new Slot(), { depth: 0 });
  const isNumber = operation('===', [local(found), local(found)]);
  return numeric(sequence([assign(found, cell)], choice([isNumber, local(found), otherwise])));
}
