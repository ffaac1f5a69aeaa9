import { data } from '../../diagnostics/catalogue/data.ts';
import { LIMITS } from '../../limits.ts';
import { Fatal } from '../reporter.ts';
import { type PartHandler, readPart } from './part.ts';
import type { Workbook } from './workbook.ts';

/** A cell holds 32,767 characters, and an escape takes seven. */
const LONGEST_TEXT = 7 * 32_767;

/** Gathers the text of a string, plain or in runs, without the phonetic hints that may follow it. */
export class RichText implements PartHandler {
  #text = '';
  #inText = false;
  #inHint = false;

  open(name: string): void {
    if (name === 't') this.#inText = true;
    else if (name === 'rPh') this.#inHint = true;
  }

  close(name: string): void {
    if (name === 't') this.#inText = false;
    else if (name === 'rPh') this.#inHint = false;
  }

  text(text: string): void {
    if (this.#inText && !this.#inHint) this.#text = joinCellText(this.#text, text);
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    return withoutEscapes(text);
  }
}

export function joinCellText(start: string, more: string): string {
  if (start.length + more.length > LONGEST_TEXT) throw new Fatal(data.tooLarge(LONGEST_TEXT, 'characters to a cell'));
  return start + more;
}

/** Workbooks write control characters as `_x000D_`. */
export function withoutEscapes(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([0-9a-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function readSharedStrings({ zip, stringsPart }: Workbook): string[] {
  const strings: string[] = [];
  if (stringsPart === undefined) return strings;
  const current = new RichText();
  readPart(zip, stringsPart, {
    open: (name) => current.open(name),
    text: (text) => current.text(text),
    close(name) {
      current.close(name);
      if (name !== 'si') return;
      if (strings.length === LIMITS.tableCells) throw new Fatal(data.tooLarge(LIMITS.tableCells, 'texts'));
      strings.push(current.take());
    },
  });
  return strings;
}
