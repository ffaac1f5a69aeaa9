import { printable } from '@tame/compiler';

/** The cells of a CSV record, trimmed; or that a quoted cell goes on in the next line; or that the quoting is wrong. */
export function splitRecord(text: string, delimiter: string): string[] | 'unfinished' | 'misquoted' {
  if (!text.includes('"')) return text.split(delimiter).map((cell) => cell.trim());
  const cells: string[] = [];
  for (let start = 0; start <= text.length; ) {
    let end = endOfCell(text, delimiter, start);
    const plain = text.slice(start, end).trim();
    if (plain.startsWith('"')) {
      const open = text.indexOf('"', start);
      const close = closingQuote(text, open);
      if (close < 0) return 'unfinished';
      end = endOfCell(text, delimiter, close);
      if (text.slice(close + 1, end).trim() !== '') return 'misquoted';
      cells.push(
        text
          .slice(open + 1, close)
          .replaceAll('""', '"')
          .trim(),
      );
    } else cells.push(plain);
    start = end + 1;
  }
  return cells;
}

function endOfCell(text: string, delimiter: string, from: number): number {
  const end = text.indexOf(delimiter, from);
  return end < 0 ? text.length : end;
}

function closingQuote(text: string, open: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close;
}

/** A record for a spreadsheet, in which no text can become a formula. */
export function joinRecord(values: readonly unknown[]): string {
  const cells = values.map((value) => {
    if (typeof value === 'number' || typeof value === 'boolean') return String(value);
    const text = typeof value === 'string' ? value : value === undefined || value === null ? '' : JSON.stringify(value);
    const inert = /^\s*[=+\-@]/.test(text) && Number.isNaN(Number(text)) ? `'${text}` : text;
    return /[",;]/.test(inert) ? `"${printable(inert).replaceAll('"', '""')}"` : printable(inert);
  });
  return `${cells.join(',')}\n`;
}
