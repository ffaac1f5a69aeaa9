import type { Reference } from '../asg/object.ts';
import { linking } from '../diagnostics/catalogue/linking.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { decodeData } from '../source/decode.ts';
import { BUILTIN } from '../source/source.ts';
import { withoutExtension } from '../util/paths.ts';
import { atValue } from '../xir/element.ts';
import type { FileCache, FileVersion } from './files.ts';
import type { Layout } from './layout.ts';

/** Warns of the files that an import would have read, had it not found `file` first. */
export async function reportHidden(
  file: string,
  { element, attribute }: Reference,
  layout: Layout,
  files: FileCache,
  sink: Sink,
): Promise<void> {
  if (file.startsWith(BUILTIN) || element.source.isLibrary) return;
  const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
  const candidates = layout.filesOf(withoutExtension(file));
  for (const candidate of candidates.slice(candidates.indexOf(file) + 1)) {
    const reading = files.read(candidate);
    const hidden = reading instanceof Promise ? await reading : reading;
    if (hidden && !isGenerated(hidden, file))
      sink.report(linking.hiddenFile(nameOf(file), nameOf(hidden.file)), atValue(element, attribute));
  }
}

/** The reference's build leaves a package beside each data file. It marks all but those of lists. */
function isGenerated({ file, content }: FileVersion, source: string): boolean {
  if (!file.endsWith('.xml')) return false;
  const start = typeof content === 'string' ? content.slice(0, 2000) : decodeData(content.subarray(0, 2000));
  return start.includes(source.endsWith('.typelist') ? '<typedef' : 'file was generated');
}
