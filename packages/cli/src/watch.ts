import { FileWatcher } from '@tame/node';
import { surveyProject } from '@tame/node/survey';
import { isPattern, locateEntries } from './entries.ts';
import { EXIT, UserError } from './errors.ts';
import { CompileFailed, type Workspace } from './workspace.ts';

/** Runs a command now, and again after each change to what its entries use. No `names` stands for the whole project. */
export async function watch(
  workspace: Workspace,
  names: readonly string[],
  command: () => Promise<unknown>,
): Promise<number> {
  const { project, terminal, surroundings } = workspace;
  const isOpenEnded = names.length === 0 || names.some((name) => isPattern(workspace, name));
  const named = names.filter((name) => !isPattern(workspace, name));
  // A misspelt name ends the command, but a file that goes later may come back.
  const fixed = locateEntries(workspace, named);
  let hasChanged = true;
  let wake = (): void => {};
  const invalidate = (file: string): void => {
    project.invalidate(file);
    hasChanged = true;
    wake();
  };
  const watcher = new FileWatcher(invalidate, { delay: 40, persistent: true });
  surroundings.signal?.addEventListener('abort', () => wake());

  /** A file that was read before it was watched is read again. */
  const follow = async (): Promise<void> => {
    const survey = isOpenEnded ? surveyProject(workspace.root) : undefined;
    if (watcher.add([...fixed, ...(survey?.examined ?? [])])) hasChanged = true;
    for (const entry of names.length === 0 ? (survey?.entries ?? []) : locateEntries(workspace, names)) {
      const { files } = await project.build(entry);
      if (watcher.add(files)) files.forEach(invalidate);
    }
  };

  try {
    while (!surroundings.signal?.aborted && !terminal.isUnread) {
      if (!hasChanged) {
        terminal.note('Watching for changes. Press Ctrl+C to stop.');
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
        continue;
      }
      hasChanged = false;
      workspace.forgetDiagnostics();
      await follow()
        .then(() => hasChanged || command())
        .catch((thrown) => reportFailure(workspace, thrown));
    }
  } finally {
    watcher.close();
  }
  return EXIT.ok;
}

async function reportFailure(workspace: Workspace, thrown: unknown): Promise<void> {
  if (thrown instanceof UserError) workspace.terminal.complain('error', thrown.message, thrown.file, thrown.line);
  else if (thrown instanceof CompileFailed) await thrown.show(workspace);
  else throw thrown;
}
