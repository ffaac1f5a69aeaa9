export type Value = number | Value[];

export type Debug = Readonly<Record<string, readonly Value[]>>;

export interface Result {
  readonly premium: number;
  readonly vars: Readonly<Record<string, Value>>;
  readonly classes: Readonly<Record<string, boolean>>;
  readonly debug: Debug;
}

interface Rater {
  (input: Record<string, unknown>, canTerminate?: boolean): Result;
  readonly params: object;
  readonly consts: Record<string, Value>;
}

/** The script before the page's own defines it. */
declare const tameRater: Rater;

export const rater = tameRater;
