import * as lsp from 'vscode-languageserver';
import { definitionAt } from '../features/definition.ts';
import { highlightsAt, referencesAt } from '../features/references.ts';
import type { Client } from './client.ts';

export function serveNavigation(client: Client): lsp.ServerCapabilities {
  const { connection } = client;
  connection.onDefinition(({ textDocument, position }, token) =>
    client.answer(textDocument.uri, token, (snapshot, file) => {
      const jump = definitionAt(snapshot, file, client.positionIn(file, position));
      const locations = jump?.to.map((location) => client.locationOf(location));
      if (!jump || !client.can.textDocument?.definition?.linkSupport) return locations;
      return locations?.map(({ uri, range }) => lsp.LocationLink.create(uri, range, range, client.rangeOf(jump.from)));
    }),
  );
  connection.onReferences(({ textDocument, position, context }, token) =>
    client.answer(textDocument.uri, token, (snapshot, file) =>
      referencesAt(snapshot, file, client.positionIn(file, position), context?.includeDeclaration).map((location) =>
        client.locationOf(location),
      ),
    ),
  );
  connection.onDocumentHighlight(({ textDocument, position }, token) =>
    client.answer(textDocument.uri, token, (snapshot, file) =>
      highlightsAt(snapshot, file, client.positionIn(file, position)).map(({ location, isDefinition }) => ({
        range: client.rangeOf(location),
        kind: isDefinition ? lsp.DocumentHighlightKind.Write : lsp.DocumentHighlightKind.Read,
      })),
    ),
  );
  return { definitionProvider: true, referencesProvider: true, documentHighlightProvider: true };
}
