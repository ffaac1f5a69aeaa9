export const EXIT = { ok: 0, failed: 1, usage: 64 } as const;

/** A mistake in what the user gave us. It is shown without a stack, and ends the command. */
export class UserError extends Error {
  /** As the user would name it. */
  readonly file: string | undefined;
  readonly line: number | undefined;

  constructor(message: string, file?: string, line?: number) {
    super(message);
    this.file = file;
    this.line = line;
  }
}

/** A mistake in the command line itself. */
export class UsageError extends Error {}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** Nothing if `read` throws. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const REASONS = new Map([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['ENOTDIR', 'part of its path is not a folder'],
  ['EEXIST', 'part of its path is not a folder'],
  ['EACCES', 'permission is denied'],
  ['ENOSPC', 'the disk is full'],
]);

/** A failure of the file system, in plain words. */
export function fileError(verb: 'read' | 'write', file: string, thrown: unknown): UserError {
  const reason = REASONS.get((thrown as NodeJS.ErrnoException).code ?? '') ?? messageOf(thrown);
  return new UserError(`cannot ${verb} ${file}: ${reason}`);
}
