// Starts the project's own `tame lsp` for each workspace folder. All else is the server's work.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

const FILES = '**/*.{xml,csv,csvm,csvi,dat,typelist,yml}';
/** The copy of the built-in library, which lies outside every folder. */
const LIBRARY = '**/unplugin-tame/library-*/**/*.xml';
const NAMESPACE = 'http://www.lovullo.com/rater';

/** By the position of the folder, which also sets the server's commands apart from those of the others. */
const clients = new Map<number, LanguageClient>();
const warned = new Set<string>();
let restarting = Promise.resolve();

function serverOf(folder: vscode.WorkspaceFolder): string | undefined {
  const settings = vscode.workspace.getConfiguration('tame', folder);
  const chosen = settings.get('path', '');
  try {
    const require = createRequire(path.resolve(folder.uri.fsPath, settings.get('root', ''), 'index.js'));
    const file = chosen
      ? path.resolve(folder.uri.fsPath, chosen)
      : path.join(path.dirname(require.resolve('unplugin-tame/package.json')), 'dist/tame.js');
    return existsSync(file) ? file : undefined;
  } catch {
    return undefined;
  }
}

function start(folder: vscode.WorkspaceFolder, module: string): Promise<void> {
  const cwd = folder.uri.fsPath;
  const patterns = [{ baseUri: folder.uri.toString(), pattern: FILES }, ...(clients.size === 0 ? [LIBRARY] : [])];
  const client = new LanguageClient(
    'tame',
    `TAME (${folder.name})`,
    { module, args: ['lsp'], transport: TransportKind.stdio, options: { cwd } },
    {
      workspaceFolder: folder,
      documentSelector: patterns.map((pattern) => ({ scheme: 'file', pattern })),
      initializationOptions: { commandSuffix: `.${folder.index}`, suggestCommand: 'editor.action.triggerSuggest' },
    },
  );
  clients.set(folder.index, client);
  return client.start();
}

function restart(): Promise<void> {
  restarting = restarting.then(async () => {
    await deactivate();
    // A client tells the user itself if it fails to start.
    await Promise.allSettled(
      (vscode.workspace.workspaceFolders ?? []).map((folder) => {
        const module = serverOf(folder);
        return module && start(folder, module);
      }),
    );
    for (const document of vscode.workspace.textDocuments) warnIfUnserved(document);
  });
  return restarting;
}

function warnIfUnserved(document: vscode.TextDocument): void {
  const folder = vscode.workspace.getWorkspaceFolder(document.uri);
  if (!folder || document.languageId !== 'xml' || clients.has(folder.index) || warned.has(folder.name)) return;
  if (!document.getText().includes(NAMESPACE) || serverOf(folder)) return;
  warned.add(folder.name);
  const advice = 'Install it, or set tame.path, and then run "TAME: Restart the Language Server".';
  void vscode.window.showWarningMessage(`unplugin-tame was not found in ${folder.name}. ${advice}`);
}

async function showExpansion({ document, selection }: vscode.TextEditor): Promise<void> {
  const index = vscode.workspace.getWorkspaceFolder(document.uri)?.index ?? -1;
  const { line, character } = selection.active;
  if (clients.has(index))
    await vscode.commands.executeCommand(`tame.expand.${index}`, document.uri.toString(), { line, character });
}

export function activate({ subscriptions }: vscode.ExtensionContext): Promise<void> {
  subscriptions.push(
    vscode.commands.registerCommand('tame.restart', restart),
    vscode.commands.registerTextEditorCommand('tame.showExpansion', showExpansion),
    vscode.workspace.onDidOpenTextDocument(warnIfUnserved),
    vscode.workspace.onDidChangeWorkspaceFolders(restart),
    vscode.workspace.onDidChangeConfiguration(({ affectsConfiguration }) => {
      if (affectsConfiguration('tame.path') || affectsConfiguration('tame.root')) void restart();
    }),
  );
  return restart();
}

export async function deactivate(): Promise<void> {
  const running = [...clients.values()];
  clients.clear();
  await Promise.allSettled(running.map((client) => client.dispose()));
}
