// Measures the built language server as an editor meets it: in a process of its own, over the protocol.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, type PublishDiagnosticsParams } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { reportInFloors } from './building.ts';
import { median } from './probes/clock.ts';
import type { Processes } from './processes.ts';
import { figure, report } from './report.ts';
import type { Workload } from './workloads.ts';

/** Medians, in milliseconds. */
interface Delay {
  readonly wall: number;
  /** Of all the server's threads. */
  readonly cpu: number;
}

interface EditorFigures {
  /** From an edit of a figure to the diagnostics of that version. */
  readonly diagnostics: Delay;
  /** The same for an edit that misspells a name, and so needs a whole link and the search for its import. */
  readonly diagnosticsOfMistake: Delay;
  /** Of a name, sent right behind the edit that leaves its tag half typed. */
  readonly completion: Delay;
  /** These two are the first requests about each new version, once its diagnostics are there. */
  readonly hover: Delay;
  readonly definition: Delay;
  /** The heap after a collection, before and after `edits` edits that are all different. */
  readonly megabytesBefore: number;
  readonly megabytesAfter: number;
}

const SAMPLES = 15;
const READ = '<c:value-of name="';

/** Lets the benchmark ask the server's process what it has used. */
const PROBE = `process.on('message', (collects) => {
  if (collects) gc();
  const { user, system } = process.cpuUsage();
  process.send({ cpu: (user + system) / 1000, megabytes: collects && process.memoryUsage().heapUsed / 2 ** 20 });
});`;

/** With `edits`, it also tells what that many do to the memory. */
export async function reportEditor(processes: Processes, large: Workload, edits = 0): Promise<void> {
  const figures = await measureEditor(large, edits);
  const delays = Object.entries({
    'editor: diagnostics after an edit': figures.diagnostics,
    'editor: diagnostics of an unknown name': figures.diagnosticsOfMistake,
    'editor: completion': figures.completion,
    'editor: hover': figures.hover,
    'editor: definition': figures.definition,
  });
  reportInFloors(processes, large, Object.fromEntries(delays.map(([measure, { wall }]) => [measure, wall])));
  report('their CPU times, in ms', '', delays.map(([, { cpu }]) => figure(cpu)).join(', '));
  const { megabytesBefore: before, megabytesAfter: after } = figures;
  if (edits > 0)
    report(`editor: heap after ${figure(edits)} edits`, `${figure(after)} MB`, `${figure(before)} MB before`);
}

/** It changes no file of the workload. */
async function measureEditor({ root }: Pick<Workload, 'root'>, edits: number): Promise<EditorFigures> {
  const flags = ['--expose-gc', '--import', `data:text/javascript,${encodeURIComponent(PROBE)}`];
  const server = spawn(process.execPath, [...flags, path.resolve('dist/tame.js'), 'lsp', '--stdio'], {
    env: { ...process.env, XDG_CACHE_HOME: path.resolve('node_modules/.cache') },
    stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
  });
  const connection = createMessageConnection(
    server.stdout as NodeJS.ReadableStream,
    server.stdin as NodeJS.WritableStream,
  );
  const usage = async (collects: boolean): Promise<{ cpu: number; megabytes: number }> => {
    server.send(collects);
    return (await once(server, 'message'))[0];
  };

  const { file, from, to } = JSON.parse(readFileSync(path.join(root, 'edit.json'), 'utf8'));
  const uri = pathToFileURL(path.join(root, file)).href;
  const saved = readFileSync(path.join(root, file), 'utf8');
  let version = 0;
  let onPublished = (_: PublishDiagnosticsParams): void => {};
  connection.onNotification('textDocument/publishDiagnostics', (params) => onPublished(params));
  const edit = (text: string, hasErrors = false): Promise<void> =>
    new Promise((resolve, reject) => {
      const textDocument = { uri, version: ++version };
      onPublished = (params) => {
        if (params.uri !== uri || params.version !== textDocument.version) return;
        if (params.diagnostics.some(({ severity }) => severity === 1) === hasErrors) resolve();
        else reject(new Error(`The diagnostics of version ${version} are wrong: ${JSON.stringify(params)}`));
      };
      if (version > 1)
        void connection.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
      else
        void connection.sendNotification('textDocument/didOpen', {
          textDocument: { ...textDocument, languageId: 'xml', text },
        });
    });
  const ask = async (method: string, text: string, offset: number): Promise<void> => {
    const position = TextDocument.create(uri, 'xml', 0, text).positionAt(offset);
    const result = await connection.sendRequest<{ items?: unknown[] } | null>(`textDocument/${method}`, {
      textDocument: { uri },
      position,
    });
    if (!result || result.items?.length === 0) throw new Error(`There is no answer to ${method}.`);
  };
  const time = async (act: (i: number) => Promise<void>, prepare?: () => Promise<void>): Promise<Delay> => {
    const delays: Delay[] = [];
    for (let i = 0; i < SAMPLES; i++) {
      await prepare?.();
      // The time between two keys.
      await setTimeout(100);
      const [{ cpu }, start] = [await usage(false), performance.now()];
      await act(i);
      delays.push({ wall: performance.now() - start, cpu: (await usage(false)).cpu - cpu });
    }
    return { wall: median(delays.map(({ wall }) => wall)), cpu: median(delays.map(({ cpu }) => cpu)) };
  };

  const name = saved.indexOf(`${READ}building_value`) + READ.length;
  const withFigure = (): string => saved.replace(from, to.replace(/\d+/, String(version)));
  const withMistake = (): string => `${saved.slice(0, name)}unheard_of_${version}${saved.slice(name)}`;
  const withRate = (): string =>
    saved.replace('</package>', `<rate yields="added${version}">${READ}#1" /></rate></package>`);
  const halfTyped = (typed: string): string => saved.slice(0, name) + typed + saved.slice(saved.indexOf('\n', name));
  const lookAt = (method: string): Promise<Delay> =>
    time(
      () => ask(method, saved, name),
      () => edit(`${saved}<!--${version}-->`),
    );
  try {
    connection.listen();
    await connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: pathToFileURL(root).href,
      capabilities: {},
    });
    await connection.sendNotification('initialized', {});
    await edit(saved);
    let typing = Promise.resolve();
    const figures = {
      diagnostics: await time(() => edit(withFigure())),
      diagnosticsOfMistake: await time(
        () => edit(withMistake(), true),
        () => edit(saved),
      ),
      hover: await lookAt('hover'),
      definition: await lookAt('definition'),
      completion: await time(
        (i) => {
          const typed = 'cargo2'.slice(0, i % 7);
          typing = edit(halfTyped(typed), true);
          return ask('completion', halfTyped(typed), name + typed.length);
        },
        () => typing,
      ),
    };
    await typing;
    await edit(saved);
    const before = await usage(true);
    const kinds = [withFigure, withMistake, withRate, () => halfTyped(`half${version}`)];
    for (let i = 0; i < edits; i++) await edit(kinds[i % kinds.length]?.() ?? saved, i % 2 === 1);
    await edit(saved);
    return { ...figures, megabytesBefore: before.megabytes, megabytesAfter: (await usage(true)).megabytes };
  } finally {
    connection.dispose();
    server.kill();
  }
}
