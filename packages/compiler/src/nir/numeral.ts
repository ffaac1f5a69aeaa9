const DIGITS = String.raw`\d+(?:_\d+)*`;
const NUMERAL = String.raw`[+-]?(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:[eE][+-]?\d+|[km])?`;
const SINGLE = new RegExp(`^${NUMERAL}$`);
const PAIR = new RegExp(String.raw`^(${NUMERAL})\s*([-+*/])\s*(${NUMERAL})$`);
/** Longer text is no numeral that anyone wrote, and could exhaust the stack of a regular expression. */
const LONGEST = 2000;

/** The double nearest to one decimal numeral. Leading zeros mean nothing; `k` is `e3` and `m` is `e6`. */
export function parseNumeral(text: string): number | undefined {
  const numeral = text.trim();
  if (numeral.length > LONGEST || !SINGLE.test(numeral)) return undefined;
  const plain = Number(numeral);
  return Number.isNaN(plain) ? Number(numeral.replaceAll('_', '').replace('k', 'e3').replace('m', 'e6')) : plain;
}

/** The two numerals and the operator of a value such as `1/10`. */
export function splitPair(text: string): [left: string, operator: string, right: string] | undefined {
  const [, left, operator, right] = (text.length <= LONGEST && PAIR.exec(text.trim())) || [];
  return left && operator && right ? [left, operator, right] : undefined;
}

/** The value of a numeral, or of two joined by an operator. */
export function parseNumber(text: string): number | undefined {
  const single = parseNumeral(text);
  const pair = single === undefined ? splitPair(text) : undefined;
  if (!pair) return single;
  const left = parseNumeral(pair[0]) ?? 0;
  const right = parseNumeral(pair[2]) ?? 0;
  if (pair[1] === '+') return left + right;
  if (pair[1] === '-') return left - right;
  return pair[1] === '*' ? left * right : left / right;
}

/** A numeral with its suffix or positive lower-case exponent written out, as templates read it: `1.5k` is `1500`. */
export function writeOut(text: string): string {
  const numeral = text.trim();
  const [, sign = '', whole = '', fraction = '', scale] =
    /^([+-]?)(\d*)(?:\.(\d*))?(k|m|e\+?\d{1,3})$/.exec(numeral.length > LONGEST ? '' : numeral) ?? [];
  if (!scale || !(whole || fraction)) return text;
  const places = scale === 'k' ? 3 : scale === 'm' ? 6 : Number(scale.slice(1));
  const digits = (whole + fraction.slice(0, places).padEnd(places, '0')).replace(/^0+(?=\d)/, '');
  const rest = fraction.slice(places);
  return sign + digits + (rest ? `.${rest}` : '');
}
