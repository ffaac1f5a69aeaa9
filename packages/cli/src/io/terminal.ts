import type { Readable, Writable } from 'node:stream';
import { printable } from '@tame/compiler';
import { fileError } from '../errors.ts';

type Output = Writable & { readonly isTTY?: boolean; readonly columns?: number };

/** All that a command takes from its process. */
export interface Surroundings {
  readonly cwd: string;
  readonly env: Record<string, string | undefined>;
  /** Node sets standard input up on first use, which a command that does not read it should not cause. */
  readonly openStdin: () => Readable;
  readonly stdout: Output;
  readonly stderr: Output;
  /** How many threads can run at once; 1 by default. */
  readonly cores?: number;
  /** Ends a command that would go on for ever. */
  readonly signal?: AbortSignal;
}

const STYLES = { bold: '1', dim: '2', red: '31', green: '32', yellow: '33', cyan: '36' };

export type Paint = (style: keyof typeof STYLES, text: string) => string;

/** Results go to standard output. All else goes to standard error. */
export class Terminal {
  /** For standard output. */
  readonly paint: Paint;
  readonly hasColouredNotes: boolean;
  /** The reader of standard output has left, as `head` does. That is no error, and changes no exit status. */
  isUnread = false;
  readonly #paintNote: Paint;
  readonly #stdout: Output;
  readonly #stderr: Output;
  readonly #canRedraw: boolean;
  #progress = '';

  constructor({ stdout, stderr, env }: Surroundings) {
    const isCapable = ({ isTTY }: Output): boolean => isTTY === true && env.TERM !== 'dumb';
    this.hasColouredNotes = isCapable(stderr) && !env.NO_COLOR;
    this.paint = painter(isCapable(stdout) && !env.NO_COLOR);
    this.#paintNote = painter(this.hasColouredNotes);
    this.#canRedraw = isCapable(stderr);
    this.#stdout = stdout;
    this.#stderr = stderr;
    // The callback of the write that failed is told too. Without a listener the event would end the process.
    for (const stream of [stdout, stderr]) stream.on('error', () => {});
  }

  /** Resolves once the text has been taken, so that a slow reader holds the writer back. */
  write(text: string): Promise<void> {
    if (this.isUnread) return Promise.resolve();
    if (this.#stdout.isTTY) this.progress('');
    return new Promise((resolve, reject) => {
      this.#stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
        this.isUnread = error?.code === 'EPIPE';
        if (!error || this.isUnread) resolve();
        else reject(fileError('write', 'the output', error));
      });
    });
  }

  writeJson(value: unknown): Promise<void> {
    return this.write(`${jsonText(value)}\n`);
  }

  /** The caller has made the text printable. */
  note(text: string): void {
    this.progress('');
    this.#stderr.write(`${text}\n`);
  }

  complain(severity: 'error' | 'warning', message: string, file?: string, line?: number): void {
    const place = file === undefined ? '' : `${file}${line === undefined ? '' : `:${line}`}: `;
    this.note(`${this.#paintNote(severity === 'error' ? 'red' : 'yellow', severity)}: ${printable(place + message)}`);
  }

  /** Says what is being done, on a terminal only, in a line that the next output replaces. */
  progress(text: string): void {
    if (!this.#canRedraw || text === this.#progress) return;
    this.#progress = text;
    this.#stderr.write(`\r\x1b[K${printable(text).slice(0, (this.#stderr.columns || 80) - 1)}`);
  }
}

function painter(hasColour: boolean): Paint {
  return (style, text) => (hasColour && text ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
}

/** JSON on one line. It also escapes the characters that JSON allows but that could steer a terminal. */
export function jsonText(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
