/** What is wrong, apart from where. Every message is made by a function of `catalogue/`. */
export interface Message {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly text: string;
  readonly help?: string | undefined;
  readonly compat?: true;
}

export function error(code: string, text: string, help?: string): Message {
  return { severity: 'error', code, text, help };
}

export function warning(code: string, text: string, help?: string): Message {
  return { severity: 'warning', code, text, help };
}

/** A warning that the reference miscompiles a construct. `reference` completes "the reference …". */
export function compat(code: string, text: string, reference: string): Message {
  return { severity: 'warning', code, text, help: `the reference ${reference}`, compat: true };
}

const LONGEST_QUOTE = 200;

/** A user's text, set off for a message. */
export function quote(text: string): string {
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}\``;
}

export function quoteAll(texts: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  const quoted = texts.map(quote);
  return quoted.length < 2 ? quoted.join('') : `${quoted.slice(0, -1).join(', ')} ${conjunction} ${quoted.at(-1)}`;
}

export function didYouMean(name: string | undefined): string | undefined {
  return name === undefined ? undefined : `did you mean ${quote(name)}?`;
}

export function count(n: number): string {
  return n.toLocaleString('en-US');
}
