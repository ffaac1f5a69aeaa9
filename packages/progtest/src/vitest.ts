// `unplugin-tame/vitest`. Whatever is exported here must keep working in every release.
import path from 'node:path';
import { compile, formatDiagnostic, printable } from '@tame/compiler';
import { pathFrom } from '@tame/node';
import { describe, test } from 'vitest';
import type { Failure, TestError, TestedRater } from './case.ts';
import { findIgnoredFiles, findTestFiles, IGNORED_FILE, readTestFile, testFolderOf } from './files.ts';
import { parseTests } from './parse.ts';
import { isThrown, runCase } from './run.ts';
import { type ModuleWithSchema, wordsOfModule } from './words.ts';

export interface DescribeOptions {
  /** What `/` means in an import, and where the other paths start. By default the current directory. */
  root?: string;
  /** The folder of the standard library, or `'builtin'`. */
  core?: string;
  /** Test files, or folders of them. By default `test/NAME`. */
  files?: readonly string[];
}

/** The default export of an imported package. */
export interface ImportedRater {
  (input: never, canTerminate?: boolean): { readonly vars: object };
  readonly supplier: string;
  readonly params: object;
  readonly consts: object;
}

/** All that an imported package exports. */
export interface ImportedPackage extends ModuleWithSchema {
  readonly rater: ImportedRater;
}

/** Declares a suite with a test for each case in a rater's YAML files. `rater` is a package's path, or its import. */
export function describeRater(rater: string | ImportedRater | ImportedPackage, options: DescribeOptions = {}): void {
  const root = path.resolve(options.root ?? '.');
  const given = typeof rater === 'function' ? { rater } : rater;
  const title = typeof given === 'string' ? given : given.rater.supplier;
  describe(printable(title), async () => {
    // A mistake fails a test of its own, as one thrown here would keep the file's other suites from running.
    try {
      const loaded = typeof given === 'string' ? await load(given, root, options.core) : given;
      const places = options.files ?? [testFolderOf(typeof rater === 'string' ? rater : `${title}.xml`, root)];
      declareCases(
        loaded,
        places.flatMap((place) => filesAt(path.resolve(root, place))),
        root,
      );
    } catch (error) {
      test('loads', () => {
        throw error;
      });
    }
  });
}

async function load(entry: string, root: string, core: string | undefined): Promise<ImportedPackage> {
  const { code, diagnostics } = await compile(entry, { root, core });
  if (code === undefined) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    throw new Error(`${entry} does not compile\n\n${errors.map((error) => formatDiagnostic(error)).join('\n\n')}`);
  }
  const url = `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
  return import(/* @vite-ignore */ url);
}

function filesAt(place: string): string[] {
  const files = /\.ya?ml$/.test(place) ? [place] : findTestFiles(place);
  for (const file of findIgnoredFiles(place)) console.warn(printable(`${file}: ${IGNORED_FILE}`));
  if (files.length === 0) throw new Error(`there are no .yml files in ${place}`);
  return files;
}

function declareCases(module: ImportedPackage, files: readonly string[], root: string): void {
  const { rater } = module;
  const texts = files.map((file) => readTestFile(file, pathFrom(root, file)));
  const { cases, errors, warnings } = parseTests(texts, rater.consts as Record<string, unknown>, wordsOfModule(module));
  for (const warning of warnings) console.warn(lineOf(warning));
  if (errors.length > 0) throw located(errors, root);
  if (cases.length === 0) test.todo('the test files have no cases');

  for (const testCase of cases) {
    test(printable(testCase.description.trim() || `${testCase.file}:${testCase.line}`), () => {
      const { failures } = runCase(rater as unknown as TestedRater, testCase);
      if (failures.length > 0) throw located(failures.map(withMessage), root);
    });
  }
}

function withMessage(failure: Failure): TestError {
  const { field, expected, result, tolerance, help } = failure;
  const wanted = `${tolerance ? `within ${tolerance} of ` : ''}${JSON.stringify(expected)}`;
  const message = isThrown(failure) ? `${result}` : `${field} is ${JSON.stringify(result)}, not ${wanted}`;
  return { ...failure, message: help ? `${message} (${help})` : message };
}

function lineOf({ file, line, message }: TestError): string {
  return printable(`${file}:${line}: ${message}`);
}

/** An error whose stack is the places in the YAML files, so that Vitest shows those lines and editors open them. */
function located(problems: readonly TestError[], root: string): Error {
  const error = new Error(problems.map(lineOf).join('\n'));
  const frames = problems.map(({ file, line }) => `\n    at ${path.resolve(root, file)}:${line}:1`);
  error.stack = `Error: ${error.message}${frames.join('')}`;
  return error;
}
