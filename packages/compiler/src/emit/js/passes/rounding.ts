import { assign, type Code, js, local, numeric, Slot } from '../code.ts';
import type { Pass } from '../statement.ts';

/**
 * Writes a rate's `round8` out, for a small rater: V8 inlines only so many calls in one function, and boxes the numbers
 * that it passes to the rest. From 1 to 2^52 a half and `floor` are exactly `round`, without its unpredictable branch.
 */
export const inlineRounding: Pass = ({ statements }) => {
  for (const each of statements) {
    if (each.value.kind !== 'helper' || each.value.data !== 'round8') continue;
    const slot = new Slot();
    const x = local(slot);
    const rounded = js`((${x}*=1e8)>=1&&${x}<2**52?Math.floor(${x}+.5):Math.round(${x}))`;
    each.value = numeric(js`(Math.floor(${assign(slot, each.value.parts[0] as Code)})===${x}?${x}:${rounded}/1e8)`);
  }
};
