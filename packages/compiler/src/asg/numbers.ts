import { definitions } from '../diagnostics/catalogue/definitions.ts';
import { templates } from '../diagnostics/catalogue/templates.ts';
import type { Message } from '../diagnostics/message.ts';
import type { Sink } from '../diagnostics/sink.ts';
import type { Node } from '../nir/node.ts';
import { parseNumber, splitPair } from '../nir/numeral.ts';
import { holdsParam } from '../symbols/unknown.ts';
import { atValue } from '../xir/element.ts';

/** A numeral that the reference reads as we do, and the usual kind. */
const PLAIN = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;

/**
 * The number written in the attribute `at`, or 0 after reporting that it is none.
 * `isScalar` is for a `c:const`, a `#` name or a scalar constant, whose text the reference rewrites.
 */
export function readNumber(text: string, node: Node, at: string, isScalar: boolean, sink: Sink): number {
  if (PLAIN.test(text)) return Number(text);
  const value = parseNumber(text);
  if (value === undefined) {
    sink.report(
      holdsParam(text) ? templates.unsetParam(text, 'a number') : definitions.notANumeral(text),
      atValue(node, at),
    );
    return 0;
  }
  const pair = splitPair(text);
  const numerals = pair ? [pair[0], pair[2]] : [text.trim()];
  const messages = numerals.flatMap((numeral) => miscompiled(numeral, isScalar) ?? []);
  for (const message of pair ? [definitions.joinedNumerals(text), ...messages] : messages)
    reportAboutText(message, node, at, sink);
  return value;
}

function miscompiled(numeral: string, isScalar: boolean): Message | undefined {
  if (/^[+-]?0(?:_?\d|.*[kme])/.test(numeral)) return definitions.leadingZero(numeral);
  if (/^[+-]?\..*[kme]/.test(numeral)) return definitions.leadingPoint(numeral);
  return isScalar && numeral.includes('e-') ? definitions.negativeExponent(numeral) : undefined;
}

/** Warns about an attribute's text if the user wrote it, be it as an argument to the library. */
export function reportAboutText(message: Message, node: Node, at: string, sink: Sink): void {
  const place = atValue(node, at);
  if (place.source.text.slice(place.start, place.end).includes('@')) sink.reportForUser(message, place);
  else sink.report(message, place);
}
