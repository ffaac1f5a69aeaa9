import * as lsp from 'vscode-languageserver';
import { type Problem, problemsOf } from '../features/problems.ts';
import type { Snapshot } from '../workspace/snapshot.ts';
import type { Client } from './client.ts';

export function diagnosticOf(
  { severity, code, message, help, location, notes }: Problem,
  client: Client,
): lsp.Diagnostic {
  const others = notes
    .filter((note) => note.location !== location)
    .map((note) => ({ location: client.locationOf(note.location), message: note.message ?? 'the error shows here' }));
  const canRelate = client.can.textDocument?.publishDiagnostics?.relatedInformation;
  const inWords = others.map(
    ({ location: { uri, range }, message }) =>
      `${decodeURIComponent(uri.slice(uri.lastIndexOf('/') + 1))}:${range.start.line + 1}: ${message}`,
  );
  const own = notes.find((note) => note.location === location)?.message;
  return {
    range: client.rangeOf(location),
    severity: severity === 'error' ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    code,
    source: 'tame',
    message: [
      own ? `${message} (${own})` : message,
      ...(help ? [`help: ${help}`] : []),
      ...(canRelate ? [] : inWords),
    ].join('\n'),
    ...(canRelate && others.length > 0 && { relatedInformation: others }),
  };
}

/** Gives what publishes a snapshot's diagnostics: those of each file that was edited, and any that have changed. */
export function diagnosticsFor(client: Client): (snapshot: Snapshot) => void {
  let shown = new Map<string, { uri: string; key: string }>();
  return (snapshot) => {
    const problems = problemsOf(snapshot);
    const files = new Set([...problems.keys(), ...[...snapshot.drafts.keys()].filter((file) => snapshot.has(file))]);
    const before = shown;
    shown = new Map();
    const publish = (params: lsp.PublishDiagnosticsParams): void => void client.connection.sendDiagnostics(params);

    for (const [file, { uri }] of before)
      if (!files.has(file) || uri !== client.uriOf(file)) publish({ uri, diagnostics: [] });
    for (const file of files) {
      const known = before.get(file);
      // The next snapshot is on its way, and these ranges are already out of date.
      if (snapshot.drafts.get(file) !== client.workspace.draftOf(file)) {
        if (known) shown.set(file, known);
        continue;
      }
      const diagnostics = (problems.get(file) ?? []).map((problem) => diagnosticOf(problem, client));
      const params = { uri: client.uriOf(file), version: client.versionOf(file), diagnostics };
      const key = JSON.stringify(params);
      if (known?.key !== key) publish(params);
      shown.set(file, { uri: params.uri, key });
    }
  };
}
