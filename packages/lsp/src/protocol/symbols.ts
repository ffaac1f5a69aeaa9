import type * as lsp from 'vscode-languageserver';
import { placeOf } from '../features/definition.ts';
import { type Heading, outlineOf, searchSymbols, shownName } from '../features/symbols.ts';
import type { Client } from './client.ts';
import { symbolKindOf } from './kinds.ts';

export function serveSymbols(client: Client): lsp.ServerCapabilities {
  const nested = ({ name, kind, detail, extent, selection, children }: Heading): lsp.DocumentSymbol => ({
    name,
    kind: symbolKindOf(kind),
    detail,
    range: client.rangeOf(extent),
    selectionRange: client.rangeOf(selection),
    children: children.map(nested),
  });
  const flat = ({ name, kind, extent, children }: Heading, containerName?: string): lsp.SymbolInformation[] => [
    { name, kind: symbolKindOf(kind), location: client.locationOf(extent), containerName },
    ...children.flatMap((child) => flat(child, name)),
  ];

  client.connection.onDocumentSymbol(({ textDocument }, token) =>
    client.answer(textDocument.uri, token, (snapshot, file) => {
      const view = snapshot.packageIn(file);
      const headings = view && outlineOf(snapshot, view);
      const canNest = client.can.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
      return canNest ? headings?.map(nested) : headings?.flatMap((heading) => flat(heading));
    }),
  );
  client.connection.onWorkspaceSymbol(async ({ query }, token) => {
    const snapshot = await client.snapshot(token);
    return searchSymbols(snapshot, query).map(({ definition, sections }) => ({
      name: shownName(definition),
      kind: symbolKindOf(definition.kind),
      location: client.locationOf(placeOf(definition, snapshot)),
      containerName: sections.join(' › ') || undefined,
    }));
  });
  return { documentSymbolProvider: true, workspaceSymbolProvider: true };
}
