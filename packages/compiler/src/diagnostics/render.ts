import type { Diagnostic, Label } from './diagnostic.ts';
import { splitExcerpt } from './excerpt.ts';

export interface RenderOptions {
  /** Use ANSI colours. */
  colour?: boolean;
}

type Paint = (style: keyof typeof ANSI, text: string) => string;

const ANSI = { error: '1;31', warning: '1;33', gutter: '34', strong: '1' };
const SHOWN_BEFORE = 80;
const SHOWN_AFTER = 120;

/** A diagnostic as text for a terminal: the heading, each label's source line with a mark, and the help. */
export function formatDiagnostic(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const paint = painter(options);
  const { severity, code, message } = diagnostic;
  const heading = paint(severity, `${severity}[${code}]`) + paint('strong', `: ${printable(message)}`);
  return [heading, formatExcerpts(diagnostic, options)].filter(Boolean).join('\n');
}

/** What follows the heading of a diagnostic. */
export function formatExcerpts(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const paint = painter(options);
  const width = Math.max(2, ...diagnostic.labels.map((label) => String(label.line).length));
  const gutter = (text: string, sign: string): string => paint('gutter', `${text.padStart(width)} ${sign}`);

  const lines = diagnostic.labels.flatMap((label, i) => {
    const sheet = label.sheet ? ` (sheet ${printable(label.sheet)})` : '';
    const location = `${' '.repeat(width)}${paint('gutter', '-->')} ${printable(label.file)}:${label.line}:${label.column}${sheet}`;
    const excerpt = excerptOf(label);
    const note = label.message ? ` ${printable(label.message)}` : '';
    if (!excerpt) return [location + note];
    const mark = paint(i === 0 ? diagnostic.severity : 'gutter', (i === 0 ? '^' : '-').repeat(excerpt.length) + note);
    return [
      location,
      gutter('', '|'),
      `${gutter(String(label.line), '|')} ${excerpt.text}`,
      `${gutter('', '|')} ${' '.repeat(excerpt.indent)}${mark}`,
    ];
  });
  if (diagnostic.help) lines.push(`${gutter('', '=')} help: ${printable(diagnostic.help)}`);
  return lines.join('\n');
}

/** Text with the characters that could steer a terminal replaced. */
export function printable(text: string): string {
  return text.replace(/[\t\n]/g, ' ').replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, '\uFFFD');
}

function painter({ colour }: RenderOptions): Paint {
  return (style, text) => (colour ? `\x1b[${ANSI[style]}m${text}\x1b[0m` : text);
}

function excerptOf(label: Label): { text: string; indent: number; length: number } | undefined {
  if (label.excerpt === undefined) return undefined;
  const [head, middle, tail] = splitExcerpt(printable(label.excerpt), label);
  const before = (head.length > SHOWN_BEFORE ? '…' : '') + head.slice(-SHOWN_BEFORE);
  const marked = middle.slice(0, SHOWN_AFTER);
  const isCut = middle.length + tail.length > SHOWN_AFTER;
  const after = tail.slice(0, SHOWN_AFTER - marked.length) + (isCut ? '…' : '');
  return { text: before + marked + after, indent: displayWidth(before), length: Math.max(1, displayWidth(marked)) };
}

const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u;

function displayWidth(text: string): number {
  let width = 0;
  for (const char of text) if (!/\p{Mark}/u.test(char)) width += WIDE.test(char) ? 2 : 1;
  return width;
}
