import { isFolder } from '@tame/node';
import { surveyProject } from '@tame/node/survey';
import type { TestFile } from '@tame/progtest';
import { findIgnoredFiles, findTestFiles, IGNORED_FILE, readTestFile, testFolderOf } from '@tame/progtest/files';
import { locateRater } from '../entries.ts';
import { fileError, UsageError, UserError } from '../errors.ts';
import type { Workspace } from '../workspace.ts';

/** A program and its test files. */
export interface Suite {
  readonly entry: string;
  readonly files: readonly string[];
}

export function allSuites(workspace: Workspace): Suite[] {
  const { root, terminal } = workspace;
  const { entries, hasPrograms, packages } = surveyProject(root);
  const suites = entries.map((entry) => ({ entry, files: testFilesIn(testFolderOf(entry, root), workspace) }));
  const tested = suites.filter(({ files }) => files.length > 0);
  warnOfPassedOver(packages, entries, workspace);
  if (tested.length === 0)
    throw new UserError(`there are no tests under ${root}: those of NAME.xml are the .yml files in test/NAME/`);
  for (const { entry, files } of hasPrograms ? suites : [])
    if (files.length === 0)
      terminal.complain('warning', noTests(workspace, testFolderOf(entry, root)), workspace.show(entry));
  return tested;
}

/** Once a project has a program, its other packages are no entries. Their tests must not stop running in silence. */
function warnOfPassedOver(packages: readonly string[], entries: readonly string[], workspace: Workspace): void {
  const { root, terminal } = workspace;
  const taken = new Set(entries.map((entry) => testFolderOf(entry, root)));
  for (const file of packages) {
    const folder = testFolderOf(file, root);
    if (taken.has(folder) || findTestFiles(folder).length === 0) continue;
    const remedy = 'give it `program="true"`, or name it as the entry';
    const message = `this is no program, so the tests in ${workspace.show(folder)}/ are not run: ${remedy}`;
    terminal.complain('warning', message, workspace.show(file));
  }
}

export function namedSuite(workspace: Workspace, name: string, names: readonly string[]): Suite {
  if (/\.ya?ml$/.test(name)) throw new UsageError(`name the program before its test files: tame test ENTRY ${name}`);
  const entry = locateRater(workspace, name);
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

export function readCases(workspace: Workspace, file: string): TestFile {
  try {
    return readTestFile(file, workspace.show(file));
  } catch (thrown) {
    throw fileError('read', workspace.show(file), thrown);
  }
}
