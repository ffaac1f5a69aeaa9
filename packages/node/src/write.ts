import fs from 'node:fs';
import path from 'node:path';
import { isFile, statOf } from './files.ts';

export class WriteError extends Error {
  readonly file: string;
  readonly code: string | undefined;

  constructor(file: string, cause: unknown) {
    super((cause as Error).message, { cause });
    this.file = file;
    this.code = (cause as NodeJS.ErrnoException).code;
  }
}

/**
 * Writes every file beside its place, and moves them in only then, so that nobody meets half a file or half a build.
 * A file that is replaced keeps its mode and its links. No draft is left after an error or a signal.
 */
export async function writeFiles(contents: ReadonlyMap<string, string | Uint8Array>, mode?: number): Promise<void> {
  const { default: writeAtomically } = await import('write-file-atomic');
  const files = [...contents];
  // The library moves a draft in once its hook returns, so each hook waits for the files that follow.
  const writeFrom = async (index: number): Promise<void> => {
    const [file, content] = files[index] ?? [];
    if (file === undefined || content === undefined) return;
    const fill = (draft: string): Promise<void> => {
      // Not left to the library, which takes a write that a full disk cuts short for a success.
      fs.writeFileSync(draft, content);
      return writeFrom(index + 1);
    };
    try {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      // A device or a pipe must not be replaced, and a folder refuses the write.
      if (statOf(file)?.isFile() === false) await fill(file);
      else await writeAtomically(file, '', { mode, fsync: false, tmpfileCreated: fill });
    } catch (thrown) {
      throw thrown instanceof WriteError ? thrown : new WriteError(file, thrown);
    }
  };
  await writeFrom(0);
}

/** Whoever watches the file hears only of a real change. */
export async function writeIfChanged(file: string, text: string, mode?: number): Promise<void> {
  if (!isFile(file) || fs.readFileSync(file, 'utf8') !== text) await writeFiles(new Map([[file, text]]), mode);
}
