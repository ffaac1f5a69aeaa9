import { printable } from '@tame/compiler';
import { isFolder } from '@tame/node';
import { surveyProject } from '@tame/node/survey';
import { type Failure, parseTests, runCase, type TestCase, type TestError, type TestFile } from '@tame/progtest';
import { findIgnoredFiles, findTestFiles, IGNORED_FILE, readTestFile, testFolderOf } from '@tame/progtest/files';
import { EXIT, fileError, UsageError, UserError } from '../errors.ts';
import type { Paint } from '../io/terminal.ts';
import { isModuleFile, loadRater } from '../modules.ts';
import { type Rater, rate } from '../raters.ts';
import { CompileFailed, type Workspace } from '../workspace.ts';

interface Suite {
  readonly entry: string;
  readonly files: readonly string[];
}

interface CaseResult extends Pick<TestCase, 'description' | 'file' | 'line'> {
  readonly assertions: number;
  readonly failures: readonly Failure[];
}

interface SuiteResult {
  readonly entry: string;
  readonly passed: boolean;
  /** What kept the test files from running. */
  readonly errors: readonly TestError[];
  readonly cases: readonly CaseResult[];
}

const CASES_IN_A_LINE = 50;

export async function test(workspace: Workspace, entry: string | undefined, names: string[]): Promise<number> {
  const { terminal, options } = workspace;
  const suites = entry === undefined ? allSuites(workspace) : [namedSuite(workspace, entry, names)];
  const programs: SuiteResult[] = [];
  for (const suite of suites) {
    if (entry === undefined && !options.json) {
      const title = printable(workspace.show(suite.entry));
      await terminal.write(`${programs.length > 0 ? '\n' : ''}${title}\n${'='.repeat(title.length)}\n`);
    }
    programs.push(await runSuite(workspace, suite));
  }
  if (options.json) await terminal.writeJson({ programs, diagnostics: [...workspace.diagnostics.values()] });
  return programs.every(({ passed }) => passed) ? EXIT.ok : EXIT.failed;
}

function allSuites(workspace: Workspace): Suite[] {
  const { root, terminal } = workspace;
  const { entries, hasPrograms } = surveyProject(root);
  const suites = entries.map((entry) => ({ entry, files: testFilesIn(testFolderOf(entry, root), workspace) }));
  const tested = suites.filter(({ files }) => files.length > 0);
  if (tested.length === 0)
    throw new UserError(`there are no tests under ${root}: those of NAME.xml are the .yml files in test/NAME/`);
  for (const { entry, files } of hasPrograms ? suites : [])
    if (files.length === 0)
      terminal.complain('warning', noTests(workspace, testFolderOf(entry, root)), workspace.show(entry));
  return tested;
}

function namedSuite(workspace: Workspace, name: string, names: readonly string[]): Suite {
  if (/\.ya?ml$/.test(name)) throw new UsageError(`name the program before its test files: tame test ENTRY ${name}`);
  const entry = workspace.locateFile(name);
  const places = names.length > 0 ? names : [testFolderOf(entry, workspace.root)];
  const files = places.flatMap((place) => {
    if (names.length > 0 && !isFolder(workspace.locate(place))) return workspace.locateFile(place);
    const found = testFilesIn(workspace.locate(place), workspace);
    if (found.length === 0) throw new UserError(noTests(workspace, workspace.locate(place)));
    return found;
  });
  return { entry, files };
}

function testFilesIn(folder: string, workspace: Workspace): string[] {
  for (const file of findIgnoredFiles(folder))
    workspace.terminal.complain('warning', IGNORED_FILE, workspace.show(file));
  return findTestFiles(folder);
}

function noTests(workspace: Workspace, folder: string): string {
  return `there are no .yml files in ${workspace.show(folder)}/`;
}

function read(workspace: Workspace, file: string): TestFile {
  try {
    return readTestFile(file, workspace.show(file));
  } catch (thrown) {
    throw fileError('read', workspace.show(file), thrown);
  }
}

async function runSuite(workspace: Workspace, suite: Suite): Promise<SuiteResult> {
  const { terminal, options } = workspace;
  const entry = workspace.show(suite.entry);
  let rater: Rater;
  try {
    ({ rater } = await loadRater(workspace, suite.entry));
  } catch (thrown) {
    if (thrown instanceof CompileFailed) return { entry, passed: false, errors: [], cases: [] };
    throw thrown;
  }
  // The reference's raters have no `__DATE_YEAR__` among their constants until they have been called.
  if (isModuleFile(suite.entry)) rate(rater, {}, false);

  const { cases, errors, warnings } = parseTests(
    suite.files.map((file) => read(workspace, file)),
    rater.consts,
  );
  for (const { message, file, line } of warnings) terminal.complain('warning', message, file, line);
  for (const { message, file, line } of options.json ? [] : errors) terminal.complain('error', message, file, line);
  if (errors.length > 0) return { entry, passed: false, errors, cases: [] };

  const results: CaseResult[] = [];
  for (const testCase of cases) {
    const { description, file, line } = testCase;
    const outcome = runCase(rater, testCase);
    results.push({ description, file, line, ...outcome });
    if (options.json) continue;
    const mark = outcome.failures.length > 0 ? terminal.paint('red', 'F') : '.';
    await terminal.write(
      results.length % CASES_IN_A_LINE === 0 ? `${mark}  ${results.length}/${cases.length}\n` : mark,
    );
  }
  if (!options.json) await terminal.write(writeConclusion(results, terminal.paint));
  return { entry, passed: results.every(({ failures }) => failures.length === 0), errors, cases: results };
}

/** Scripts read the last line, so its nouns are plural whatever the counts, as the reference has them. */
function writeConclusion(results: readonly CaseResult[], paint: Paint): string {
  const blocks = results.flatMap(({ description, failures }, i) => {
    const heading = paint('bold', `[#${i + 1}] ${printable(description.trim())}`);
    return failures.length > 0 ? `${heading}\n${failures.map((failure) => writeFailure(failure, paint)).join('')}` : [];
  });
  const assertions = results.reduce((count, result) => count + result.assertions, 0);
  const failures = results.reduce((count, result) => count + result.failures.length, 0);
  const totals = `${results.length} tests, ${blocks.length} failed (${assertions} assertions, ${failures} failures)`;
  return `\n\n${blocks.join('\n')}\n${paint(failures > 0 ? 'red' : 'green', totals)}\n`;
}

function writeFailure({ field, expected, result, tolerance, file, line, help }: Failure, paint: Paint): string {
  const show = (value: unknown): string =>
    printable(typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'undefined'));
  const place = paint('dim', `at ${printable(file)}:${line}`);
  return `  ${printable(field)}:\n    expected: ${show(expected)}${tolerance ? ` ± ${tolerance}` : ''}\n    result:   ${show(result)}\n${help ? `    help: ${help}\n` : ''}    ${place}\n`;
}
