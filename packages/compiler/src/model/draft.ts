import { type Diagnostic, toDiagnostics } from '../diagnostics/diagnostic.ts';
import { Sink } from '../diagnostics/sink.ts';
import { readXml } from '../xir/parse.ts';

/** Why a text is not well-formed XML, if it is not. Its lines end in line feeds, and the labels name `file`. */
export function syntaxErrorsOf(file: string, content: string): Diagnostic[] {
  const sink = new Sink();
  const { root } = readXml({ file, path: file, content, isLibrary: false }, sink);
  return root ? [] : toDiagnostics(sink.problems, { compat: false, warnings: {} });
}
