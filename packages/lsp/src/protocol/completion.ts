import * as lsp from 'vscode-languageserver';
import { complete } from '../features/completion/complete.ts';
import type { Insertion } from '../features/completion/suggestion.ts';
import { describe } from '../features/describe.ts';
import { type Client, fileAt } from './client.ts';
import { markupOf } from './hover.ts';
import { completionKindOf } from './kinds.ts';

function asSnippet(insertion: Insertion): string {
  return insertion
    .map((part) => (typeof part === 'string' ? part.replace(/[\\$}]/g, '\\$&') : `\${${part.stop}}`))
    .join('');
}

/** Without a snippet the cursor ends up after the text, so that ends at the first place where the user must type. */
function asText(insertion: Insertion): string {
  const stop = insertion.findIndex((part) => typeof part !== 'string');
  return insertion.slice(0, stop < 0 ? undefined : stop).join('');
}

/** `suggestCommand` is the editor's own, which opens the list again for the value of an attribute just written. */
export function serveCompletion(client: Client, suggestCommand?: string): lsp.ServerCapabilities {
  const { workspace } = client;
  const { snippetSupport, documentationFormat, labelDetailsSupport } =
    client.can.textDocument?.completion?.completionItem ?? {};

  client.connection.onCompletion(async ({ textDocument, position, context }, token) => {
    const file = fileAt(textDocument.uri) ?? '';
    const at = client.positionIn(file, position);
    const draft = workspace.draftOf(file);
    // The names of a moment ago will do, and waiting for the build would be felt at every letter.
    const snapshot = workspace.latest?.has(file) ? workspace.latest : await client.snapshot(token);
    const source = draft?.source ?? snapshot.sourceOf(file);
    const found = source && complete(snapshot, source, at, context?.triggerCharacter === undefined);
    if (!found) return null;

    const range = client.rangeOf(found.location);
    const items = found.suggestions.map(
      ({ label, kind, definition, insertion = [label], imports, edits = [] }, i): lsp.CompletionItem => {
        const description = definition && describe(definition, snapshot);
        const isSnippet = snippetSupport && insertion.some((part) => typeof part !== 'string');
        return {
          label,
          kind: completionKindOf(kind),
          sortText: String(i).padStart(3, '0'),
          detail: [description?.signature, imports && `(imports ${imports})`].filter(Boolean).join(' ') || undefined,
          labelDetails: labelDetailsSupport && imports ? { description: imports } : undefined,
          documentation: description && markupOf([{ ...description, signature: '' }], documentationFormat),
          command: isSnippet && suggestCommand ? { title: 'Suggest', command: suggestCommand } : undefined,
          insertTextFormat: isSnippet ? lsp.InsertTextFormat.Snippet : undefined,
          textEdit: { range, newText: isSnippet ? asSnippet(insertion) : asText(insertion) },
          additionalTextEdits: edits.length > 0 ? edits.map((edit) => client.textEditOf(edit)) : undefined,
        };
      },
    );
    return { isIncomplete: true, items };
  });
  return { completionProvider: { triggerCharacters: ['<', ':', '/', '"', "'", '@', ' '] } };
}
