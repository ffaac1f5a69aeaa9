import { lookups } from '../../diagnostics/catalogue/lookups.ts';
import type { Sink } from '../../diagnostics/sink.ts';
import type { Node } from '../../nir/node.ts';
import type { Expr } from '../expression.ts';
import { constantValue } from '../shapes.ts';

const MOST_PLACES = 15;

/** Checks what `t:round-money` hands to the runtime: its body, its places and its mode. Tells whether that will do. */
export function checkMoney(node: Node, operands: readonly Expr[], sink: Sink): boolean {
  const places = operands[1] && constantValue(operands[1]);
  if (operands.length < 3) sink.report(lookups.nothingToRound(), node);
  else if (places === undefined || !Number.isInteger(places) || Math.abs(places) > MOST_PLACES)
    sink.report(lookups.badPlaces(MOST_PLACES), node);
  else return true;
  return false;
}
