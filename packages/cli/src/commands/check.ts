import { surveyProject } from '@tame/node/survey';
import { locateEntries } from '../entries.ts';
import { EXIT, UserError } from '../errors.ts';
import { watch } from '../watch.ts';
import { counted } from '../words.ts';
import { tally, type Workspace } from '../workspace.ts';

export interface CheckOptions {
  readonly watch?: boolean;
  readonly failOnWarning?: boolean;
}

export async function check(workspace: Workspace, names: string[], options: CheckOptions): Promise<number> {
  if (options.watch)
    return watch(workspace, names, async () => conclude(workspace, await checkOnce(workspace, names), options));
  const entries = await checkOnce(workspace, names);
  if (entries.length === 0) throw new UserError(`there is no TAME package under ${workspace.root}`);
  return conclude(workspace, entries, options);
}

/** Gives the entries that it checked. */
async function checkOnce(workspace: Workspace, names: readonly string[]): Promise<string[]> {
  const survey = names.length === 0 ? surveyProject(workspace.root) : undefined;
  const entries = survey?.entries ?? locateEntries(workspace, names);
  for (const [i, entry] of entries.entries()) {
    workspace.terminal.progress(`Checking ${workspace.show(entry)} (${i + 1}/${entries.length})`);
    const build = await workspace.project.build(entry);
    // A library that we picked ourselves may well be meant for a program that defines its externs.
    const ignored = survey?.hasPrograms === false ? 'unresolved-extern' : undefined;
    workspace.report(build.diagnostics.filter(({ code }) => code !== ignored));
  }
  return entries;
}

async function conclude(workspace: Workspace, entries: readonly string[], options: CheckOptions): Promise<number> {
  const { terminal } = workspace;
  const diagnostics = [...workspace.diagnostics.values()];
  const hasFailed = diagnostics.some(({ severity }) => severity === 'error' || options.failOnWarning);
  if (workspace.options.json)
    await terminal.writeJson({ entries: entries.map((entry) => workspace.show(entry)), diagnostics });
  else {
    const verdict = terminal.paint(hasFailed ? 'red' : 'green', tally(diagnostics));
    await terminal.write(`Checked ${counted(entries.length, 'package')} with imports: ${verdict}\n`);
  }
  return hasFailed ? EXIT.failed : EXIT.ok;
}
