/** What the help proposes, for an editor to carry out. */
export interface Fix {
  /** The name that was probably meant, as the help spells it. */
  readonly name?: string;
  /** What stands in its place. */
  readonly replaces?: string;
  /** The `package` of the import that is missing. */
  readonly import?: string;
}

export type Help = string | { readonly help: string; readonly fix: Fix };

/** What is wrong, apart from where. Every message is made by a function of `catalogue/`. */
export interface Message {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly text: string;
  readonly help?: string | undefined;
  readonly fix?: Fix | undefined;
  readonly compat?: true;
}

export function error(code: string, text: string, help?: Help): Message {
  return withHelp({ severity: 'error', code, text }, help);
}

export function warning(code: string, text: string, help?: Help): Message {
  return withHelp({ severity: 'warning', code, text }, help);
}

/** A message with another help. The fix that it had remains a second choice. */
export function withHelp(message: Message, help: Help | undefined): Message {
  if (typeof help !== 'object') return { ...message, help };
  return { ...message, help: help.help, fix: { ...message.fix, ...help.fix } };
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

export function didYouMean(written: string, name: string | undefined, file?: string): Help | undefined {
  if (name === undefined) return undefined;
  return { help: `did you mean ${quote(name)}${file ? `, from ${file}` : ''}?`, fix: { name, replaces: written } };
}

export function count(n: number): string {
  return n.toLocaleString('en-US');
}
