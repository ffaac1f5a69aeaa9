// `tame lsp`. Only this file and `protocol/` know the protocol. `features/` answer from a snapshot of `workspace/`.
import * as lsp from 'vscode-languageserver/node';
import manifest from '../../../package.json' with { type: 'json' };
import { serveActions } from './protocol/actions.ts';
import { Cases } from './protocol/cases.ts';
import { Client, fileAt } from './protocol/client.ts';
import { serveCompletion } from './protocol/completion.ts';
import { diagnosticsFor } from './protocol/diagnostics.ts';
import { expandCommand } from './protocol/expand.ts';
import { serveHover } from './protocol/hover.ts';
import { serveMoves } from './protocol/moves.ts';
import { serveNavigation } from './protocol/navigation.ts';
import { serveRename } from './protocol/rename.ts';
import { serveSettings } from './protocol/settings.ts';
import { serveSymbols } from './protocol/symbols.ts';
import { Workspace } from './workspace/workspace.ts';

/** Serves on standard input and output until the editor goes. Its settings come before those of the command line. */
export function serve(settings: { root?: string; core?: string }): void {
  const connection = lsp.createConnection(process.stdin, process.stdout);
  const onFault = (fault: unknown): void =>
    connection.console.error(fault instanceof Error ? (fault.stack ?? fault.message) : String(fault));
  process.on('unhandledRejection', onFault);

  connection.onInitialize((params): lsp.InitializeResult => {
    const folder =
      fileAt(params.workspaceFolders?.[0]?.uri ?? params.rootUri ?? '') ?? params.rootPath ?? process.cwd();
    const workspace = new Workspace({
      onSnapshot(snapshot) {
        publishDiagnostics(snapshot);
        cases.onSnapshot();
      },
      onFault,
    });
    const client = new Client(connection, params, workspace);
    const publishDiagnostics = diagnosticsFor(client);
    const cases = new Cases(client);
    serveSettings(client, folder, [settings, params.initializationOptions]);
    return {
      serverInfo: { name: 'tame', version: manifest.version },
      capabilities: {
        textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
        ...serveNavigation(client),
        ...serveHover(client),
        ...serveCompletion(client, params.initializationOptions?.suggestCommand),
        ...serveRename(client),
        ...serveMoves(client),
        ...serveSymbols(client),
        ...serveActions(client, [...cases.commands, expandCommand(client)]),
        ...cases.capabilities,
      },
    };
  });
  connection.listen();
}
