import { type Build, unusedIn, viewOfProgram } from '@tame/compiler';
import { surveyProject } from '@tame/node/survey';
import { locateEntries } from '../entries.ts';
import { EXIT, UserError } from '../errors.ts';
import { watch } from '../watch.ts';
import { counted } from '../words.ts';
import { tally, type Workspace } from '../workspace.ts';

export interface CheckOptions {
  readonly watch?: boolean;
  readonly failOnWarning?: boolean;
  readonly unused?: boolean;
}

export async function check(workspace: Workspace, names: string[], options: CheckOptions): Promise<number> {
  if (options.watch)
    return watch(workspace, names, async () =>
      conclude(workspace, await checkOnce(workspace, names, options), options),
    );
  const entries = await checkOnce(workspace, names, options);
  if (entries.length === 0) throw new UserError(`there is no TAME package under ${workspace.root}`);
  return conclude(workspace, entries, options);
}

/** Gives the entries that it checked. */
async function checkOnce(workspace: Workspace, names: readonly string[], options: CheckOptions): Promise<string[]> {
  const survey = names.length === 0 ? surveyProject(workspace.root) : undefined;
  const entries = survey?.entries ?? locateEntries(workspace, names);
  const builds: Build[] = [];
  for (const [i, entry] of entries.entries()) {
    workspace.terminal.progress(`Checking ${workspace.show(entry)} (${i + 1}/${entries.length})`);
    const build = await workspace.project.build(entry);
    if (options.unused) builds.push(build);
    // A library that we picked ourselves may well be meant for a program that defines its externs.
    const ignored = survey?.hasPrograms === false ? 'unresolved-extern' : undefined;
    workspace.report(build.diagnostics.filter(({ code }) => code !== ignored));
  }
  // After an error, much would look unused that is not.
  if (options.unused && !workspace.diagnostics.some(({ severity }) => severity === 'error'))
    await reportUnused(workspace, builds, survey?.packages ?? []);
  return entries;
}

/** Those of `files` that no entry imports are unused as a whole. */
async function reportUnused(workspace: Workspace, builds: readonly Build[], files: readonly string[]): Promise<void> {
  const packages = builds.flatMap((build) => build.model().packages);
  const known = new Set(packages.flatMap(({ file }) => (file ? workspace.resolve(file) : [])));
  for (const file of files)
    if (!known.has(file)) packages.push(...(await workspace.project.build(file)).model().packages);
  const programs = builds.flatMap(({ program }) => (program ? viewOfProgram(program) : []));
  workspace.report(unusedIn(programs, packages));
}

async function conclude(workspace: Workspace, entries: readonly string[], options: CheckOptions): Promise<number> {
  const { terminal, diagnostics } = workspace;
  const hasFailed = diagnostics.some(({ severity }) => severity === 'error' || options.failOnWarning);
  if (workspace.options.json)
    await terminal.writeJson({ entries: entries.map((entry) => workspace.show(entry)), diagnostics });
  else {
    const verdict = terminal.paint(hasFailed ? 'red' : 'green', tally(diagnostics));
    await terminal.write(`Checked ${counted(entries.length, 'package')} with imports: ${verdict}\n`);
  }
  return hasFailed ? EXIT.failed : EXIT.ok;
}
