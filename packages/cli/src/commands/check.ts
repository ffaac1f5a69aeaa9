import path from 'node:path';
import { EXIT, UserError } from '../errors.ts';
import { isFolder } from '../io/files.ts';
import { FolderWatcher } from '../io/watcher.ts';
import { surveyProject } from '../scan.ts';
import { counted } from '../words.ts';
import { tally, type Workspace } from '../workspace.ts';

/** What one pass over the entries looked at. */
interface Pass {
  readonly entries: readonly string[];
  readonly files: ReadonlySet<string>;
  readonly folders: readonly string[];
}

export async function check(workspace: Workspace, names: string[], options: { watch?: boolean }): Promise<number> {
  const named = names.map((name) => workspace.locateFile(name));
  if (options.watch) return watch(workspace, named);
  const { entries } = await checkOnce(workspace, named);
  if (entries.length === 0) throw new UserError(`there is no TAME package under ${workspace.root}`);
  return conclude(workspace, entries);
}

async function checkOnce(workspace: Workspace, named: readonly string[]): Promise<Pass> {
  const survey = named.length === 0 ? surveyProject(workspace.root) : undefined;
  const entries = survey?.entries ?? named;
  const files = new Set<string>();
  for (const [i, entry] of entries.entries()) {
    workspace.terminal.progress(`Checking ${workspace.show(entry)} (${i + 1}/${entries.length})`);
    const build = await workspace.project.build(entry);
    for (const file of build.files) files.add(path.resolve(file));
    // A library that we picked ourselves may well be meant for a program that defines its externs.
    const excused = survey?.hasPrograms === false ? 'unresolved-extern' : undefined;
    workspace.report(build.diagnostics.filter(({ code }) => code !== excused));
  }
  return { entries, files, folders: [...(survey?.folders ?? []), ...[...files].map((file) => path.dirname(file))] };
}

async function conclude(workspace: Workspace, entries: readonly string[]): Promise<number> {
  const { terminal } = workspace;
  const diagnostics = [...workspace.diagnostics.values()];
  const hasError = diagnostics.some(({ severity }) => severity === 'error');
  if (workspace.options.json)
    await terminal.writeJson({ entries: entries.map((entry) => workspace.show(entry)), diagnostics });
  else {
    const verdict = terminal.paint(hasError ? 'red' : 'green', tally(diagnostics));
    await terminal.write(`Checked ${counted(entries.length, 'package')} with imports: ${verdict}\n`);
  }
  return hasError ? EXIT.failed : EXIT.ok;
}

async function watch(workspace: Workspace, named: readonly string[]): Promise<number> {
  const watcher = new FolderWatcher();
  workspace.surroundings.signal?.addEventListener('abort', () => watcher.close());
  try {
    for (let isOpen = true; isOpen; ) {
      const pass = await checkOnce(workspace, named);
      // What changed in a folder before it was watched went unseen, so that calls for another pass at once.
      if (!watcher.watch(pass.folders)) {
        await conclude(workspace, pass.entries);
        if (workspace.terminal.isUnread) break;
        workspace.terminal.note('Watching for changes. Press Ctrl+C to stop.');
        isOpen = await relevantChange(watcher, pass);
        workspace.diagnostics.clear();
      }
      // A folder that is moved gives no event for its files. Those whose content is the same cost only a read.
      for (const file of pass.files) workspace.project.invalidate(file);
    }
  } finally {
    watcher.close();
  }
  return EXIT.ok;
}

/** Waits for a change that could matter. False if the watcher closes first. */
async function relevantChange(watcher: FolderWatcher, { files, folders }: Pass): Promise<boolean> {
  const matters = (file: string): boolean =>
    files.has(file) || file.endsWith('.xml') || folders.includes(file) || isFolder(file);
  for (let changed = await watcher.changes(); changed.length > 0; changed = await watcher.changes())
    if (changed.some(matters)) return true;
  return false;
}
