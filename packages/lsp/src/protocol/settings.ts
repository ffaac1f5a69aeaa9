import { pathToFileURL } from 'node:url';
import * as lsp from 'vscode-languageserver';
import { readSettings, type Settings } from '../workspace/settings.ts';
import type { Client } from './client.ts';

const SECTION = 'tame';

/** Configures the workspace from the editor's settings, which it may send or be asked for, on top of `defaults`. */
export function serveSettings(client: Client, folder: string, defaults: readonly unknown[]): void {
  const { connection, workspace, can } = client;
  let applied: string | undefined;
  let sent: unknown;

  const read = async (): Promise<Settings | undefined> => {
    const item = { section: SECTION, scopeUri: pathToFileURL(folder).href };
    const asked = can.workspace?.configuration
      ? await connection.workspace.getConfiguration(item).catch(() => undefined)
      : undefined;
    const found = readSettings(folder, [...defaults, asked ?? sent]);
    if (JSON.stringify(found) === applied) return undefined;
    applied = JSON.stringify(found);
    for (const complaint of found.complaints) client.tell(lsp.MessageType.Warning, `TAME: ${complaint}.`);
    return found.settings;
  };

  connection.onInitialized(() => {
    if (can.workspace?.didChangeConfiguration?.dynamicRegistration)
      void connection.client.register(lsp.DidChangeConfigurationNotification.type, { section: SECTION });
    workspace.configure(read);
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    sent = settings?.[SECTION];
    workspace.configure(read);
  });
}
