// Quick fixes, and the commands that are offered where the cursor is.

import { distinctBy } from '@tame/util';
import * as lsp from 'vscode-languageserver';
import { fixesOf } from '../features/fixes.ts';
import { problemsOf } from '../features/problems.ts';
import { Refusal } from '../features/refusal.ts';
import { contains } from '../workspace/location.ts';
import type { Snapshot } from '../workspace/snapshot.ts';
import type { Client } from './client.ts';
import { diagnosticOf } from './diagnostics.ts';

export interface ServerCommand {
  readonly name: string;
  /** What to offer at a position. Some editors have no other way to run a command. */
  offer(snapshot: Snapshot, file: string, position: lsp.Position): lsp.Command[];
  run(args: readonly unknown[], token: lsp.CancellationToken): Promise<unknown>;
}

export function serveActions(client: Client, others: readonly ServerCommand[]): lsp.ServerCapabilities {
  const { connection } = client;
  const takesLiterals = client.can.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;
  const applying: ServerCommand = {
    name: `tame.applyEdit${client.commandSuffix}`,
    offer: () => [],
    run: ([edit]) => connection.workspace.applyEdit({ edit: edit as lsp.WorkspaceEdit }),
  };
  const commands = [...others, applying];

  connection.onCodeAction(({ textDocument, range, context }, token) =>
    client.answer(textDocument.uri, token, (snapshot, file) => {
      const asked = { start: client.positionIn(file, range.start), end: client.positionIn(file, range.end) };
      const isWanted = (kind: string): boolean => context?.only?.some((only) => only === '' || only === kind) ?? true;
      // Editors without a light bulb send the diagnostics of the cursor's line, wherever in it the cursor is.
      const problems = (problemsOf(snapshot).get(file) ?? []).filter(
        ({ location }) =>
          contains(asked, location.start) ||
          (location.start.line <= asked.start.line && asked.start.line <= location.end.line),
      );
      const fixes = problems.flatMap((problem) =>
        fixesOf(problem, snapshot).map((fix, i) => ({ ...fix, problem, isPreferred: i === 0 })),
      );
      const distinct = distinctBy(fixes, ({ edits }) => JSON.stringify(edits));
      const actions = distinct.map(({ title, edits, problem, isPreferred }) => {
        const edit = client.workspaceEditOf(edits);
        if (!takesLiterals) return lsp.Command.create(title, applying.name, edit);
        return {
          title,
          kind: lsp.CodeActionKind.QuickFix,
          diagnostics: [diagnosticOf(problem, client)],
          isPreferred,
          edit,
        };
      });
      const offered = isWanted('') ? commands.flatMap((command) => command.offer(snapshot, file, range.start)) : [];
      return [...(isWanted(lsp.CodeActionKind.QuickFix) ? actions : []), ...offered];
    }),
  );

  connection.onExecuteCommand(async ({ command: name, arguments: args = [] }, token) => {
    const command = commands.find((each) => each.name === name);
    if (!command) throw new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, `There is no command ${name}.`);
    try {
      return await command.run(args, token);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      client.tell(lsp.MessageType.Error, thrown.message);
      return null;
    }
  });
  return { codeActionProvider: true, executeCommandProvider: { commands: commands.map(({ name }) => name) } };
}
