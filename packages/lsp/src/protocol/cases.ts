// A lens on each YAML case runs it, and its values then show as inlay hints.

import * as lsp from 'vscode-languageserver';
import { type CaseId, casesIn, entryOf, runCase } from '../features/cases/run.ts';
import { valuesIn, verdictOf } from '../features/cases/values.ts';
import type { Run } from '../features/cases/worker.ts';
import { Refusal } from '../features/refusal.ts';
import { contains } from '../workspace/location.ts';
import type { Snapshot } from '../workspace/snapshot.ts';
import type { ServerCommand } from './actions.ts';
import type { Client } from './client.ts';

/** The case whose values show, and its run on the snapshot that was last asked about. */
interface Chosen {
  readonly id: CaseId;
  readonly snapshot: Snapshot;
  readonly run: Promise<Run>;
}

const isSame = (a: CaseId, b: CaseId | undefined): boolean =>
  a.entry === b?.entry && a.file === b.file && a.index === b.index;

export class Cases {
  readonly capabilities: lsp.ServerCapabilities = { codeLensProvider: {}, inlayHintProvider: true };
  readonly commands: readonly ServerCommand[];
  readonly #client: Client;
  readonly #names: { run: string; hide: string };
  #chosen: Chosen | undefined;

  constructor(client: Client) {
    this.#client = client;
    this.#names = { run: `tame.runCase${client.commandSuffix}`, hide: `tame.hideValues${client.commandSuffix}` };
    this.commands = [
      {
        name: this.#names.run,
        offer: (snapshot, file, { line }) => {
          const above = casesIn(snapshot, file).filter(({ location }) => location.start.line <= line + 1);
          const nearest = above.filter(({ id }) => id.index === above.at(-1)?.id.index);
          return nearest.map(({ id }) => lsp.Command.create('Run this case', this.#names.run, id));
        },
        run: ([id], token) => this.#choose(id as CaseId, token),
      },
      {
        name: this.#names.hide,
        offer: (_, file) => (file === this.#chosen?.id.file ? [this.#hiding()] : []),
        run: async () => this.#show(undefined),
      },
    ];
    client.connection.onCodeLens(({ textDocument }, token) =>
      client.answer(textDocument.uri, token, (snapshot, file) => this.#lenses(snapshot, file)),
    );
    client.connection.languages.inlayHint.on(({ textDocument, range }, token) =>
      client.answer(textDocument.uri, token, (snapshot, file) => this.#hints(snapshot, file, range)),
    );
  }

  /** An edit of one file changes the values in others. */
  onSnapshot(): void {
    if (this.#chosen) this.#refresh();
  }

  async #choose(id: CaseId | undefined, token: lsp.CancellationToken): Promise<Omit<Run, 'values'>> {
    if (typeof id?.entry !== 'string' || typeof id.file !== 'string')
      throw new Refusal('Run a case from its lens or its code action.');
    const snapshot = await this.#client.snapshot(token);
    const run = runCase(snapshot, id);
    const { values: _, ...outcome } = await run;
    this.#show({ id, snapshot, run });
    const type = outcome.failures.length > 0 ? lsp.MessageType.Warning : lsp.MessageType.Info;
    this.#client.tell(type, verdictOf(await run));
    return outcome;
  }

  #show(chosen: Chosen | undefined): void {
    this.#chosen = chosen;
    this.#refresh();
  }

  #refresh(): void {
    const { can, connection } = this.#client;
    const ignore = (): void => {};
    if (can.workspace?.inlayHint?.refreshSupport) connection.languages.inlayHint.refresh().catch(ignore);
    if (can.workspace?.codeLens?.refreshSupport) connection.sendRequest(lsp.CodeLensRefreshRequest.type).catch(ignore);
  }

  /** The chosen case is run again when its outcome is wanted after a change. There is none while it cannot be. */
  async #runOn(snapshot: Snapshot): Promise<Run | undefined> {
    const chosen = this.#chosen;
    if (chosen && chosen.snapshot !== snapshot) {
      // One at a time, and of those that wait only the newest.
      const rerun = (): Promise<Run> =>
        this.#chosen?.snapshot === snapshot ? runCase(snapshot, chosen.id) : chosen.run;
      this.#chosen = { id: chosen.id, snapshot, run: chosen.run.then(rerun, rerun) };
    }
    return this.#chosen?.run.catch((thrown) => {
      if (thrown instanceof Refusal) return undefined;
      throw thrown;
    });
  }

  #hiding(): lsp.Command {
    return lsp.Command.create('Hide values', this.#names.hide);
  }

  async #lenses(snapshot: Snapshot, file: string): Promise<lsp.CodeLens[]> {
    const run = file === this.#chosen?.id.file ? await this.#runOn(snapshot) : undefined;
    return casesIn(snapshot, file).flatMap(({ id, location }) => {
      const isChosen = isSame(id, this.#chosen?.id);
      const title = isChosen && run ? verdictOf(run) : 'Run and show values';
      const commands = [lsp.Command.create(title, this.#names.run, id), ...(isChosen ? [this.#hiding()] : [])];
      return commands.map((command) => ({ range: this.#client.rangeOf(location), command }));
    });
  }

  async #hints(snapshot: Snapshot, file: string, { start, end }: lsp.Range): Promise<lsp.InlayHint[]> {
    const client = this.#client;
    const view = snapshot.packageIn(file);
    const asked = { start: client.positionIn(file, start), end: client.positionIn(file, end) };
    const entry = this.#chosen && entryOf(snapshot, this.#chosen.id);
    const run = view && entry?.build.model().packageAt(view.path) && (await this.#runOn(snapshot));
    const values = view && run ? valuesIn(snapshot, view, run).filter(({ position }) => contains(asked, position)) : [];
    return values.map(({ position, label, whole }) => ({
      position: client.positionOf(file, position),
      label,
      tooltip: `${run?.description.trim() || 'The case'}: ${whole}`,
      paddingLeft: true,
    }));
  }
}
