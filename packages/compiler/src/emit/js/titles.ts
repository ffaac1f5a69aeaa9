/** Words that move to the end of a title. */
const TRAILING = new Map(Object.entries({ prem: 'Premium', rate: 'Rate', credit: 'Credit', surcharge: 'Surcharge' }));

const SPELT_OUT = new Map(
  Object.entries({
    gl: 'GL',
    prop: 'Property',
    equip: 'Equipment',
    adj: 'Adjustment',
    adjust: 'Adjustment',
    ded: 'Deductible',
    dw: 'Dwelling',
    fam: 'Family',
    tiv: 'TIV',
    each: '',
  }),
);

/** The title that a worksheet gives a name: `premGl` is `GL Premium`. Hosts store these, odd spaces and all. */
export function titleOf(name: string): string {
  const four = name.indexOf('4');
  if (four > 0) return `${titleOf(name.slice(0, four))} for ${titleOf(name.slice(four + 1))}`;

  const capital = name.search(/[A-Z]/);
  const word = capital < 0 ? name : name.slice(0, capital);
  const rest = capital < 0 ? '' : titleOf(name.charAt(capital).toLowerCase() + name.slice(capital + 1));
  const trailing = TRAILING.get(word);
  if (trailing) return `${rest} ${trailing}`;
  const leading = SPELT_OUT.get(word) ?? word.replace(/^[a-z]/, (letter) => letter.toUpperCase());
  return capital < 0 ? leading : `${leading} ${rest}`;
}
