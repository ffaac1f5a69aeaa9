// V8 inlines only so many calls in one function, and boxes the numbers that it passes to the rest. So a small rater,
// which is one function, has its commonest helpers written out.
import { assign, type Code, helper, js, local, numeric, Slot } from '../code.ts';
import { type Pass, rewriteValues } from '../statement.ts';

export const inlineHelpers: Pass = (lowered) => {
  if (lowered.function) return;
  rewriteValues(lowered, inlined);
  for (const each of lowered.statements) {
    if (each.value.kind === 'helper' && each.value.data === 'round8') each.value = rounded(each.value.parts[0] as Code);
    for (const [i, effect] of each.after.entries()) each.after[i] = skippedIfFinite(effect);
  }
};

function skippedIfFinite(effect: Code): Code {
  if (effect.kind !== 'report' || effect.data !== 'checkFinite') return effect;
  const value = effect.parts[0] as Code;
  return js`if(${value}-${value}!==0)${effect}`;
}

function inlined(code: Code): Code {
  if (code.kind !== 'helper' || (code.data !== 'scalarParam' && code.data !== 'fieldOfRow')) return code;
  const [first, second] = code.parts as [Code, Code];
  const slot = new Slot();
  const held = local(slot);
  if (code.data === 'fieldOfRow') return js`(${assign(slot, second)}<0?0:${first}.results[${held}])`;
  return js`(typeof ${assign(slot, first)}==="number"?${held}||0:${helper('scalarParam', held, second)})`;
}

/**
 * Within these bounds a half and `floor` are exactly `round`, and a whole number comes back as it is. So they save two
 * branches that no processor predicts.
 */
function rounded(value: Code): Code {
  const slot = new Slot();
  const x = local(slot);
  const isWithinBounds = js`${assign(slot, value)}>=1e-8&&${x}<4e7`;
  return numeric(js`(${isWithinBounds}?Math.floor(${x}*1e8+.5)/1e8:+${helper('round8', x)})`);
}
