const COMMENT = /#.*/g;
const DAY = /^\d{4}-\d\d-\d\d$/;
const OCTAL = /^[-+]?0[\d_]+$/;
const SEXAGESIMAL = /^[-+]?\d[\d_]*:[\d:._]+$/;

/** A warning if YAML 1.1 has read a number or a date otherwise than people do. `source` is its text, with what stands around it. */
export function doubtAbout(value: number | Date, source: string): string | undefined {
  const text = source.replace(COMMENT, '').trim().split(/\s+/).at(-1) ?? '';
  if (value instanceof Date)
    return DAY.test(text)
      ? `\`${text}\` is read in milliseconds: for seconds, as in tables and books, write "${text}" in quotes`
      : undefined;
  if (SEXAGESIMAL.test(text)) return `\`${text}\` is read as ${value}, in base 60`;
  const decimal = OCTAL.test(text) ? Number(text.replaceAll('_', '')) : value;
  if (decimal === value) return undefined;
  return `\`${text}\` is read as ${value}, as a leading zero means octal: write ${decimal}`;
}
