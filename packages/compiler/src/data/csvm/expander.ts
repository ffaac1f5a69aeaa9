import { data } from '../../diagnostics/catalogue/data.ts';
import type { Message } from '../../diagnostics/message.ts';
import { closest } from '../../diagnostics/suggest.ts';
import { LIMITS } from '../../limits.ts';
import { DATA_LIMITS } from '../limits.ts';
import { Fatal, type Reporter } from '../reporter.ts';
import { type Piece, trimSpace } from '../text.ts';
import { unixTimeOf } from './date.ts';

const ASSIGNMENT = /^:([A-Za-z_-]+)=/;
const VARIABLE = /^\$[A-Za-z_-]+$/;
const RANGE_END_VARIABLE = /^\$[A-Za-z_]+$/;

/** What reading a variable or counting one step of a range costs, in characters of `DATA_LIMITS.tableText`. */
const STEP_COST = 24;
/** Looking for a misspelling reads every name, so it is done for the first few only. */
const MOST_SUGGESTIONS = 20;

/** A list that is being read: the cell's own text, or a variable's. */
interface List {
  readonly variable: string | undefined;
  readonly text: string;
  offset: number;
}

/** Holds the variables of a `.csvm`, and expands its cells. */
export class Expander {
  readonly #reporter: Reporter;
  readonly #variables = new Map<string, string>();
  #work = 0;
  #suggestions = 0;

  constructor(reporter: Reporter) {
    this.#reporter = reporter;
  }

  assign(line: Piece): void {
    const [head, name] = ASSIGNMENT.exec(line.text) ?? [];
    if (head && name) this.#variables.set(name, trimSpace(line.text.slice(head.length)));
    else this.#reporter.report(data.badVariable(line.text), line);
  }

  /** The texts that a cell stands for, less any that are reported. More than `room` of them is fatal. */
  expand(cell: Piece, room: number): string[] {
    if (!/[;$/]|--/.test(cell.text)) return [cell.text];
    const texts: string[] = [];
    // A stack of our own, since a chain of variables may be deeper than the engine's.
    const lists: List[] = [{ variable: undefined, text: cell.text, offset: 0 }];
    const open = new Set<string | undefined>();

    for (let list = lists.at(-1); list; list = lists.at(-1)) {
      const item = nextItem(list);
      if (item === undefined) open.delete(lists.pop()?.variable);
      else if (VARIABLE.test(item)) {
        const variable = item.slice(1);
        const text = open.has(variable) ? this.#refuse(data.variableCycle(variable), cell) : this.#read(variable, cell);
        // Going on would repeat the mistake for every way of reaching it.
        if (text === undefined && lists.length > 1) break;
        if (text === undefined) continue;
        open.add(variable);
        lists.push({ variable, text, offset: 0 });
      } else if (item.includes('--')) this.#addRange(item, cell, texts, room);
      else {
        const time = unixTimeOf(item);
        if (Number.isNaN(time)) this.#refuse(data.badDate(item), cell);
        else texts.push(time === undefined ? item : String(time));
        if (texts.length > room) throw tooManyRows(cell);
      }
    }
    return texts;
  }

  #addRange(range: string, cell: Piece, texts: string[], room: number): void {
    const dashes = range.indexOf('--');
    const from = this.#rangeEnd(range.slice(0, dashes), range, cell);
    const to = this.#rangeEnd(range.slice(dashes + 2), range, cell);
    if (from === undefined || to === undefined) return;
    if (from > to) this.#reporter.report(data.backwardRange(range, from), cell);

    const length = Math.max(1, to - from + 1);
    if (texts.length + length > room) throw tooManyRows(cell);
    if (!Number.isSafeInteger(from + length)) this.#refuse(data.badRange(range), cell);
    else {
      this.#spend(length * STEP_COST, cell);
      for (let i = 0; i < length; i++) texts.push(String(from + i));
    }
  }

  #rangeEnd(written: string, range: string, cell: Piece): number | undefined {
    const end = trimSpace(written);
    const text = RANGE_END_VARIABLE.test(end) ? this.#read(end.slice(1), cell) : end;
    if (text === undefined) return undefined;
    return /^\d+$/.test(text) ? Number(text) : this.#refuse(data.badRange(range), cell);
  }

  #read(variable: string, cell: Piece): string | undefined {
    const text = this.#variables.get(variable);
    this.#spend((text?.length ?? 0) + STEP_COST, cell);
    if (text === '') return this.#refuse(data.emptyVariable(variable), cell);
    if (text !== undefined) return text;
    const similar = this.#suggestions++ < MOST_SUGGESTIONS ? closest(variable, this.#variables.keys()) : undefined;
    return this.#refuse(data.unsetVariable(variable, similar), cell);
  }

  #spend(work: number, cell: Piece): void {
    this.#work += work;
    if (this.#work > DATA_LIMITS.tableText)
      throw new Fatal(data.expandsTooFar(DATA_LIMITS.tableText, 'characters'), cell);
  }

  #refuse(message: Message, cell: Piece): undefined {
    this.#reporter.report(message, cell);
    return undefined;
  }
}

function nextItem(list: List): string | undefined {
  const { text, offset } = list;
  if (offset > text.length) return undefined;
  const semicolon = text.indexOf(';', offset);
  const end = semicolon < 0 ? text.length : semicolon;
  list.offset = end + 1;
  return trimSpace(text.slice(offset, end));
}

function tooManyRows(cell: Piece): Fatal {
  return new Fatal(data.expandsTooFar(LIMITS.tableRows, 'rows'), cell);
}
