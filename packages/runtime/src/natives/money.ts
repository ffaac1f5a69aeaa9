/** The modes of `t:round-money`, as its template numbers them. Any other is `down`. */
const MONEY_HALF_UP = 0;
const MONEY_HALF_EVEN = 1;
const MONEY_UP = 2;

/** Rounds the decimal that a value stands for, which is its first 15 significant digits. */
export function roundMoney(value: number, places: number, mode: number): number {
  const size = Math.abs(Number(value));
  if (!Number.isFinite(size)) return Number(value);
  const [digits, exponent] = size.toExponential(14).split('e') as [string, string];
  const dropped = 14 - Number(exponent) - places;
  if (dropped <= 0) return Math.sign(value) * Number(`${digits}e${exponent}`) || 0;

  // All of these are whole numbers that a double holds exactly.
  const whole = Number(digits.replace('.', ''));
  const unit = Number(`1e${Math.min(dropped, 16)}`);
  const rest = whole % unit;
  const kept = (whole - rest) / unit;
  let isAway = mode === MONEY_UP && rest > 0;
  if (mode === MONEY_HALF_UP) isAway = 2 * rest >= unit;
  if (mode === MONEY_HALF_EVEN) isAway = 2 * rest > unit || (2 * rest === unit && kept % 2 === 1);
  return Math.sign(value) * Number(`${kept + Number(isAway)}e${-places}`) || 0;
}
