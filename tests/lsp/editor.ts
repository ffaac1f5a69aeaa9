// An editor for tests: it starts the built `tame lsp` on a project in a temporary folder, and talks to it on stdio.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

export const TAME = path.join(import.meta.dirname, '../../dist/tame.js');

const CAPABLE = {
  workspace: { workspaceEdit: { documentChanges: true }, inlayHint: { refreshSupport: true } },
  window: { showDocument: { support: true } },
  textDocument: {
    publishDiagnostics: { relatedInformation: true },
    hover: { contentFormat: ['markdown'] },
    completion: { completionItem: { snippetSupport: true } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
    rename: { prepareSupport: true },
  },
};

/** Its name needs escapes in a URI. */
export function makeProject(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tame-editor-')));
  const root = path.join(folder, 'ré #1 (new)');
  fs.mkdirSync(root);
  for (const [name, content] of Object.entries(files)) save(root, name, content);
  return { folder, root, env: { ...process.env, XDG_CACHE_HOME: path.join(folder, 'cache') } };
}

function save(root, name, content) {
  fs.mkdirSync(path.dirname(path.resolve(root, name)), { recursive: true });
  fs.writeFileSync(path.resolve(root, name), content);
}

export async function startEditor(files, { capabilities = CAPABLE, settings, args = [], configuration } = {}) {
  const editor = new Editor(makeProject(files), args);
  editor.connection.onRequest('workspace/configuration', () => [configuration]);
  const params = { processId: null, rootUri: editor.uri('.'), capabilities, initializationOptions: settings };
  editor.initialized = await editor.connection.sendRequest('initialize', params);
  await editor.connection.sendNotification('initialized', {});
  return editor;
}

class Editor {
  /** The newest diagnostics of each file, by its name. */
  published = new Map();
  /** What else the server has sent. */
  received = [];
  #documents = new Map();

  constructor({ folder, root, env }, args) {
    Object.assign(this, { folder, root });
    this.process = spawn(process.execPath, [TAME, 'lsp', '--stdio', ...args], {
      cwd: root,
      env,
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin);
    this.connection.onNotification((method, params) => {
      if (method === 'textDocument/publishDiagnostics') this.published.set(this.nameOf(params.uri), params.diagnostics);
      else this.received.push({ method, ...params });
    });
    this.connection.onRequest((method, params) => {
      this.received.push({ method, ...params });
      return { success: true, applied: true };
    });
    this.connection.listen();
  }

  /** Fails if the server has logged a fault. */
  async stop() {
    await this.connection.sendRequest('shutdown');
    const exited = once(this.process, 'exit');
    await this.connection.sendNotification('exit');
    const [status] = await exited;
    this.connection.dispose();
    fs.rmSync(this.folder, { recursive: true });
    const faults = this.received.filter(({ method, type }) => method === 'window/logMessage' && type === 1);
    if (status !== 0 || faults.length > 0) throw new Error(`The server ended with ${status}: ${faults[0]?.message}`);
  }

  /** With more escapes than are needed, as VS Code has. */
  uri(name) {
    return pathToFileURL(path.resolve(this.root, name)).href.replace('(', '%28').replace(')', '%29');
  }

  nameOf(uri) {
    const file = fileURLToPath(uri);
    return file.startsWith(this.root) ? path.relative(this.root, file) : file;
  }

  save(name, content) {
    save(this.root, name, content);
  }

  text(name) {
    return this.#documents.get(name)?.getText() ?? fs.readFileSync(path.resolve(this.root, name), 'utf8');
  }

  #document(name) {
    return this.#documents.get(name) ?? TextDocument.create(this.uri(name), 'xml', 0, this.text(name));
  }

  open(name, text = this.text(name)) {
    this.#documents.set(name, TextDocument.create(this.uri(name), 'xml', 1, text));
    this.connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri: this.uri(name), languageId: 'xml', version: 1, text },
    });
  }

  close(name) {
    this.#documents.delete(name);
    this.connection.sendNotification('textDocument/didClose', { textDocument: { uri: this.uri(name) } });
  }

  closeAll() {
    for (const name of [...this.#documents.keys()]) this.close(name);
  }

  change(name, contentChanges) {
    if (!this.#documents.has(name)) this.open(name);
    const document = this.#documents.get(name);
    TextDocument.update(document, contentChanges, document.version + 1);
    const textDocument = { uri: document.uri, version: document.version };
    this.connection.sendNotification('textDocument/didChange', { textDocument, contentChanges });
  }

  /** Replaces the first `from`, without saving. Gives the place of a `|` in `to`. */
  type(name, from, to) {
    const [start, end] = [`|${from}`, `${from}|`].map((marked) => this.at(name, marked).position);
    const offset = this.#document(name).offsetAt(start) + to.indexOf('|');
    this.change(name, [{ range: { start, end }, text: to.replace('|', '') }]);
    return { textDocument: { uri: this.uri(name) }, position: this.#document(name).positionAt(offset) };
  }

  /** The place of the `|` in a piece of a file. */
  at(name, marked) {
    const start = this.text(name).indexOf(marked.replace('|', ''));
    if (start < 0) throw new Error(`${name} has no ${marked}`);
    return {
      textDocument: { uri: this.uri(name) },
      position: this.#document(name).positionAt(start + marked.indexOf('|')),
    };
  }

  ask(method, params, ...token) {
    return this.connection.sendRequest(method.includes('/') ? method : `textDocument/${method}`, params, ...token);
  }

  applyTo(name, edits) {
    this.change(name, [{ text: TextDocument.applyEdits(this.#document(name), edits) }]);
  }

  apply({ changes, documentChanges }) {
    const all = documentChanges?.map(({ textDocument, edits }) => [textDocument.uri, edits]) ?? Object.entries(changes);
    for (const [uri, edits] of all) this.applyTo(this.nameOf(uri), edits);
  }

  /** A location as its file, and its text in brackets after what leads up to it. */
  show({ uri, range }) {
    const document = this.#document(this.nameOf(uri));
    const before = document.getText({ start: { line: range.start.line, character: 0 }, end: range.start });
    return `${this.nameOf(uri).replace(/.*library-\w+/, '')} ${/[^ <]*$/.exec(before)[0]}[${document.getText(range)}]`;
  }

  /** Every diagnostic, once the server has seen all that was sent. It publishes them before it answers. */
  async problems() {
    await this.ask('documentSymbol', { textDocument: { uri: this.uri('nothing') } });
    return [...this.published]
      .flatMap(([name, all]) => all.map(({ range, code }) => `${code} ${this.show({ uri: this.uri(name), range })}`))
      .sort();
  }
}
