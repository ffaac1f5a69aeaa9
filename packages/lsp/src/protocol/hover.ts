import type * as lsp from 'vscode-languageserver';
import { type Description, hoverAt } from '../features/describe.ts';
import type { Client } from './client.ts';

/** An author's text stays text: it makes no link, image or markup. */
function escaped(text: string): string {
  return text.replace(/[\\`*_[\]<>&#|~!]/g, '\\$&').replace(/\s+/g, ' ');
}

function fenced(text: string, least: number): [fence: string, text: string] {
  const longest = Math.max(0, ...[...text.matchAll(/`+/g)].map(([run]) => run.length));
  return ['`'.repeat(Math.max(least, longest + 1)), text.replace(/\s+/g, ' ')];
}

function inMarkdown({ signature, text, parts, origin }: Description): string[] {
  const [fence, code] = fenced(signature, 3);
  const list = parts.map((part) => {
    const [ticks, name] = fenced(part.name, 1);
    const padding = ticks.length > 1 ? ' ' : '';
    return `- ${ticks}${padding}${name}${padding}${ticks}${part.text ? `: ${escaped(part.text)}` : ''}`;
  });
  return [signature && `${fence}text\n${code}\n${fence}`, escaped(text ?? ''), list.join('\n'), escaped(origin)];
}

function inPlainText({ signature, text = '', parts, origin }: Description): string[] {
  return [
    signature,
    text,
    parts.map((part) => `- ${part.name}${part.text ? `: ${part.text}` : ''}`).join('\n'),
    origin,
  ];
}

/** In the format that the client prefers. */
export function markupOf(
  descriptions: readonly Description[],
  [kind = 'plaintext']: readonly lsp.MarkupKind[] = [],
): lsp.MarkupContent {
  const write = kind === 'markdown' ? inMarkdown : inPlainText;
  return { kind, value: descriptions.map((each) => write(each).filter(Boolean).join('\n\n')).join('\n\n---\n\n') };
}

export function serveHover(client: Client): lsp.ServerCapabilities {
  client.connection.onHover(({ textDocument, position }, token) =>
    client.answer(textDocument.uri, token, (snapshot, file) => {
      const hover = hoverAt(snapshot, file, client.positionIn(file, position));
      const formats = client.can.textDocument?.hover?.contentFormat;
      return hover && { range: client.rangeOf(hover.location), contents: markupOf(hover.descriptions, formats) };
    }),
  );
  return { hoverProvider: true };
}
