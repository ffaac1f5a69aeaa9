import { digest } from '../../../util/digest.ts';
import { type Code, make } from '../code.ts';
import { type Pass, rewriteValues, type Statement, statement } from '../statement.ts';

/** Raters ask the same few questions in class after class, so each mask is named after its test and worked out once. */
export const shareMasks: Pass = (lowered) => {
  if (lowered.definition.kind !== 'class') return;
  const masks = new Map<string, Statement>();
  rewriteValues(lowered, (code) => {
    if (!isFixedMask(code)) return code;
    const name = `mask_${digest(fingerprintOf(code))}`;
    masks.set(name, statement(name, [], code));
    return make('variable', { name, mayHoldNaN: false }, []);
  });
  if (masks.size > 0) lowered.statements = [...masks.values(), ...lowered.statements];
};

function isFixedMask({ kind, data, parts }: Code): boolean {
  if (kind !== 'helper' || parts[0]?.kind !== 'variable') return false;
  return data === 'whereInSet' || (data === 'whereCompares' && parts[2]?.kind === 'number');
}

function fingerprintOf(code: Code): string {
  let text = code.kind === 'variable' ? code.data.name : String(code.data);
  for (const part of code.parts) text += ` ${fingerprintOf(part)}`;
  return text;
}
