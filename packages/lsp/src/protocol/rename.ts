import type * as lsp from 'vscode-languageserver';
import { Refusal } from '../features/refusal.ts';
import { rename } from '../features/rename.ts';
import { planRename } from '../features/rename-plan.ts';
import type { Client } from './client.ts';

export function serveRename(client: Client): lsp.ServerCapabilities {
  const { connection, workspace } = client;
  connection.onPrepareRename(({ textDocument, position }, token) =>
    client.answer(textDocument.uri, token, (snapshot, file) => {
      if (!snapshot.has(file)) return undefined;
      const { location, name } = planRename(snapshot, file, client.positionIn(file, position));
      return { range: client.rangeOf(location), placeholder: name };
    }),
  );
  connection.onRenameRequest(({ textDocument, position, newName }, token) =>
    client.answer(textDocument.uri, token, async (snapshot, file) => {
      if (!snapshot.has(file)) return undefined;
      const edits = await rename(workspace, snapshot, file, client.positionIn(file, position), newName);
      if ((await client.snapshot(token)) !== snapshot)
        throw new Refusal('The project changed during the rename. Try again.');
      return client.workspaceEditOf(edits);
    }),
  );
  return { renameProvider: client.can.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true };
}
