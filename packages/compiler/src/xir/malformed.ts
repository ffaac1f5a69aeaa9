import type { Message } from '../diagnostics/message.ts';
import type { Note } from '../diagnostics/sink.ts';

/** Unwinds out of sax, which cannot be stopped otherwise. It never leaves this folder. */
export class Malformed {
  readonly message: Message;
  readonly start: number;
  readonly end: number;
  readonly notes: Note[];

  constructor(message: Message, start: number, end = start + 1, ...notes: Note[]) {
    this.message = message;
    this.start = start;
    this.end = end;
    this.notes = notes;
  }
}
