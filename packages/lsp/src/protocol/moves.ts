import { EXTENSIONS } from '@tame/compiler';
import type * as lsp from 'vscode-languageserver';
import { editsForMoves } from '../features/moves.ts';
import { type Client, fileAt } from './client.ts';

export function serveMoves(client: Client): lsp.ServerCapabilities {
  client.connection.workspace.onWillRenameFiles(async ({ files }, token) => {
    const moves = files.flatMap(({ oldUri, newUri }) => {
      const [from, to] = [fileAt(oldUri), fileAt(newUri)];
      return from && to ? { from, to } : [];
    });
    const edits = editsForMoves(await client.snapshot(token), moves);
    return edits.length > 0 ? client.workspaceEditOf(edits) : null;
  });
  const filters: lsp.FileOperationRegistrationOptions['filters'] = [
    { scheme: 'file', pattern: { glob: `**/*.{${EXTENSIONS.map((each) => each.slice(1))}}`, matches: 'file' } },
    { scheme: 'file', pattern: { glob: '**', matches: 'folder' } },
  ];
  return { workspace: { fileOperations: { willRename: { filters } } } };
}
