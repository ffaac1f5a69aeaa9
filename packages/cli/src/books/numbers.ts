import { QuoteError } from './quote.ts';

/** What is known of how a book writes its numbers. */
export interface Notation {
  readonly delimiter: string;
  /** If the user has said. */
  readonly decimal: '.' | ',' | undefined;
}

const PLAIN = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?$/;

const WITH_MARK = {
  '.': /^[+-]?(?:\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+)(?:\.\d*)?(?:[eE][+-]?\d+)?$/,
  ',': /^[+-]?(?:\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,\d*)?(?:[eE][+-]?\d+)?$/,
};

/** The number that a cell shows, or nothing if it shows none. One that could be read two ways is refused. */
export function readNumber(cell: string, { delimiter, decimal }: Notation): number | undefined {
  if (PLAIN.test(cell) && (decimal ?? (delimiter === ';' ? ',' : '.')) === '.') return finite(Number(cell));
  const text = cell.replace('−', '-').replace(/^([+-]?)[$€£]\s?|\s?[$€£]$/, '$1');
  if (decimal) return withMark(text, decimal);

  const [byPoint, byComma] = [withMark(text, '.'), withMark(text, ',')];
  if (byComma === undefined || byPoint === byComma) return byPoint;
  // Between commas, `1,5` is as likely to be two values as one.
  if (byPoint === undefined && delimiter !== ',') return byComma;
  // `1,250` and `1.250` are taken as a spreadsheet that chose this delimiter would mean them.
  const hasComma = text.includes(',');
  if (byPoint !== undefined && (delimiter === ',' || (delimiter !== ';' && !hasComma))) return byPoint;
  if (delimiter === ';' && hasComma) return byComma;
  throw new QuoteError(`\`${cell}\` can be read in two ways: name the decimal mark, with --decimal . or --decimal ,`);
}

function withMark(text: string, mark: '.' | ','): number | undefined {
  if (!WITH_MARK[mark].test(text)) return undefined;
  const plain = mark === '.' ? text.replace(/[,'’\s]/g, '') : text.replace(/[.'’\s]/g, '').replace(',', '.');
  return PLAIN.test(plain) ? finite(Number(plain)) : undefined;
}

function finite(value: number): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}
