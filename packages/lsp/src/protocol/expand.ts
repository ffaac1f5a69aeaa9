import fs from 'node:fs';
import path from 'node:path';
import * as lsp from 'vscode-languageserver';
import { Refusal } from '../features/refusal.ts';
import { scratchFolder } from '../workspace/library.ts';
import type { Snapshot } from '../workspace/snapshot.ts';
import type { ServerCommand } from './actions.ts';
import { type Client, fileAt } from './client.ts';

/** Shows what the application at a position becomes, and gives that text. */
export function expandCommand(client: Client): ServerCommand {
  const name = `tame.expand${client.commandSuffix}`;
  let shown = 0;
  const expansionAt = (snapshot: Snapshot, file: string, position: lsp.Position): string | undefined => {
    const analysed = snapshot.analysedPosition(file, client.positionIn(file, position));
    return analysed && snapshot.packageIn(file)?.expansionAt(analysed);
  };
  return {
    name,
    offer: (snapshot, file, position) =>
      expansionAt(snapshot, file, position)
        ? [lsp.Command.create('Show what this template becomes', name, client.uriOf(file), position)]
        : [],
    async run([uri, position], token) {
      if (!lsp.Position.is(position))
        throw new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, `${name} takes a URI and a position.`);
      const text = expansionAt(await client.snapshot(token), fileAt(String(uri)) ?? '', position);
      if (text === undefined)
        throw new Refusal('No template is applied here. One in the body of another is applied only with that.');
      if (text && client.can.window?.showDocument?.support) {
        const file = path.join(scratchFolder(), `expansion-${++shown}.xml`);
        fs.writeFileSync(file, text);
        await client.connection.window.showDocument({ uri: client.uriOf(file), takeFocus: true });
      } else client.tell(lsp.MessageType.Info, text || 'It becomes nothing.');
      return text;
    },
  };
}
