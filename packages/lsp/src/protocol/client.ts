import { pathToFileURL } from 'node:url';
import type { Position } from '@tame/compiler';
import { withSlashes } from '@tame/node';
import { groupBy } from '@tame/util';
import * as lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import type { Edit } from '../features/edits.ts';
import { Refusal } from '../features/refusal.ts';
import type { Location } from '../workspace/location.ts';
import type { Snapshot } from '../workspace/snapshot.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** Only files are served. One without a name has no place in a project. */
export function fileAt(uri: string): string | undefined {
  return /^file:/i.test(uri) ? withSlashes(URI.parse(uri).fsPath) : undefined;
}

/** The editor at the other end: what it can do, what it has open, and how it counts. */
export class Client {
  readonly connection: lsp.Connection;
  readonly can: lsp.ClientCapabilities;
  readonly workspace: Workspace;
  /** An editor that starts several servers needs other names for the commands of each. */
  readonly commandSuffix: string;
  /** By file, since clients differ in what they escape in a URI. */
  readonly #documents = new Map<string, TextDocument>();

  constructor(connection: lsp.Connection, params: lsp.InitializeParams, workspace: Workspace) {
    this.connection = connection;
    this.can = params.capabilities ?? {};
    this.workspace = workspace;
    this.commandSuffix = String(params.initializationOptions?.commandSuffix ?? '');

    const onFile = (uri: string, act: (file: string) => void): void => {
      const file = fileAt(uri);
      if (file) act(file);
    };
    const update = (file: string, document: TextDocument): void => {
      this.#documents.set(file, document);
      workspace.edit(file, document.getText());
    };
    connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) =>
      onFile(uri, (file) => update(file, TextDocument.create(uri, languageId, version, text))),
    );
    connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) =>
      onFile(uri, (file) => {
        const document = this.#documents.get(file);
        if (document) update(file, TextDocument.update(document, contentChanges, version));
      }),
    );
    connection.onDidCloseTextDocument(({ textDocument: { uri } }) =>
      onFile(uri, (file) => {
        this.#documents.delete(file);
        workspace.close(file);
      }),
    );
    connection.onDidSaveTextDocument(({ textDocument }) => onFile(textDocument.uri, (file) => workspace.check(file)));
    connection.onDidChangeWatchedFiles(({ changes }) => {
      for (const { uri } of changes) onFile(uri, (file) => workspace.check(file));
    });
  }

  /** Answers a request about a file from the analysis of all that was sent before it. */
  async answer<T>(
    uri: string,
    token: lsp.CancellationToken,
    find: (snapshot: Snapshot, file: string) => T | Promise<T>,
  ): Promise<NonNullable<T> | null> {
    const file = fileAt(uri);
    if (!file) return null;
    const draft = this.workspace.draftOf(file);
    const snapshot = await this.snapshot(token);
    if (snapshot.drafts.get(file) !== draft)
      throw new lsp.ResponseError(lsp.LSPErrorCodes.ContentModified, 'The file has changed.');
    try {
      return (await find(snapshot, file)) ?? null;
    } catch (thrown) {
      throw thrown instanceof Refusal ? new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, thrown.message) : thrown;
    }
  }

  async snapshot(token: lsp.CancellationToken): Promise<Snapshot> {
    const snapshot = token.isCancellationRequested ? undefined : await this.workspace.current();
    if (snapshot && !token.isCancellationRequested) return snapshot;
    throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
  }

  /** Shows a message that needs no answer. */
  tell(type: lsp.MessageType, message: string): void {
    void this.connection.sendNotification(lsp.ShowMessageNotification.type, { type, message });
  }

  versionOf(file: string): number | undefined {
    return this.#documents.get(file)?.version;
  }

  uriOf(file: string): string {
    return this.#documents.get(file)?.uri ?? pathToFileURL(file).href;
  }

  /** A position beyond its line or its file stands for the end of that. */
  positionIn(file: string, position: lsp.Position): Position {
    const document = this.#documents.get(file);
    const { line, character } = document ? document.positionAt(document.offsetAt(position)) : position;
    return { line: line + 1, column: Math.max(0, character - this.#markIn(file, line)) + 1 };
  }

  positionOf(file: string, { line, column }: Position): lsp.Position {
    return { line: line - 1, character: column - 1 + this.#markIn(file, line - 1) };
  }

  rangeOf({ file, start, end }: Location): lsp.Range {
    return { start: this.positionOf(file, start), end: this.positionOf(file, end) };
  }

  locationOf(location: Location): lsp.Location {
    return { uri: this.uriOf(location.file), range: this.rangeOf(location) };
  }

  textEditOf({ location, text }: Edit): lsp.TextEdit {
    const hasReturns = text.includes('\n') && this.#documents.get(location.file)?.getText().includes('\r\n');
    return { range: this.rangeOf(location), newText: hasReturns ? text.replaceAll('\n', '\r\n') : text };
  }

  workspaceEditOf(edits: readonly Edit[]): lsp.WorkspaceEdit {
    const documentChanges = [...groupBy(edits, ({ location }) => location.file)].map(([file, own]) => ({
      textDocument: { uri: this.uriOf(file), version: this.versionOf(file) ?? null },
      edits: own.map((edit) => this.textEditOf(edit)),
    }));
    if (this.can.workspace?.workspaceEdit?.documentChanges) return { documentChanges };
    return { changes: Object.fromEntries(documentChanges.map((each) => [each.textDocument.uri, each.edits])) };
  }

  /** The width of a byte order mark that an editor has left in the text. */
  #markIn(file: string, line: number): number {
    return Number(line === 0 && this.#documents.get(file)?.getText().startsWith('\uFEFF') === true);
  }
}
