const COMPARISONS: Record<string, (cell: number, bound: number) => boolean> = {
  '=': (cell, bound) => cell === bound,
  '<': (cell, bound) => cell < bound,
  '<=': (cell, bound) => cell <= bound,
  '>': (cell, bound) => cell > bound,
  '>=': (cell, bound) => cell >= bound,
};

/** A cell that is not a plain number also passes if it holds the text. */
export function cellFilter(written: string): ((cell: string) => boolean) | undefined {
  const passes = numberFilter(written);
  const word = written.trim().toLowerCase();
  const numberIn = (cell: string): number => Number(cell.replace(/[\p{Sc}%\s]|,(?=\d{3}\b)/gu, '') || Number.NaN);
  return (
    passes && ((cell) => passes(numberIn(cell)) || (Number.isNaN(Number(cell)) && cell.toLowerCase().includes(word)))
  );
}

/** Reads `5`, `>=5` or `5..9`. Text that has no number yet filters nothing, and other text passes nothing. */
function numberFilter(written: string): ((cell: number) => boolean) | undefined {
  const text = written.replace(/\s/g, '').replaceAll('−', '-');
  const [low, high] = text.split('..');
  if (high !== undefined) return (cell) => cell >= Number(low || '-Infinity') && cell <= Number(high || 'Infinity');
  const sign = /^[<>]?=?/.exec(text)?.[0] ?? '';
  const bound = text.slice(sign.length);
  const compare = COMPARISONS[sign || '='];
  return bound === '' || !compare ? undefined : (cell) => compare(cell, Number(bound));
}
