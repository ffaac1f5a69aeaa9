import { printable, viewOfProgram } from '@tame/compiler';
import { parseTests, runCase, type TestCase, type TestError, wordsOfModule } from '@tame/progtest';
import { saveLcov, startCoverage } from '../coverage/command.ts';
import type { Coverage, CoverageOptions } from '../coverage/coverage.ts';
import { hitsOf } from '../coverage/probes.ts';
import { coverageAsData, writeCoverage } from '../coverage/report.ts';
import { EXIT } from '../errors.ts';
import { isModuleFile, loadProgram, loadRater, type RaterModule } from '../modules.ts';
import { type Input, rate, type Warning, warningText } from '../raters.ts';
import { allSuites, namedSuite, readCases, type Suite } from '../test/suites.ts';
import { type CaseResult, writeConclusion } from '../test/text.ts';
import { Findings } from '../warnings/findings.ts';
import { CompileFailed, type Workspace } from '../workspace.ts';

interface SuiteResult {
  readonly entry: string;
  readonly passed: boolean;
  /** What kept the test files from running. */
  readonly errors: readonly TestError[];
  readonly cases: readonly CaseResult[];
}

const CASES_IN_A_LINE = 50;

export async function test(
  workspace: Workspace,
  entry: string | undefined,
  names: string[],
  wanted: CoverageOptions,
): Promise<number> {
  const { terminal, options } = workspace;
  const coverage = startCoverage(wanted, entry);
  const suites = entry === undefined ? allSuites(workspace) : [namedSuite(workspace, entry, names)];
  const programs: SuiteResult[] = [];
  for (const suite of suites) {
    if (entry === undefined && !options.json) {
      const title = printable(workspace.show(suite.entry));
      await terminal.write(`${programs.length > 0 ? '\n' : ''}${title}\n${'='.repeat(title.length)}\n`);
    }
    programs.push(await runSuite(workspace, suite, coverage));
  }
  const { diagnostics } = workspace;
  if (options.json)
    await terminal.writeJson({ programs, diagnostics, coverage: coverage && coverageAsData(coverage.items()) });
  else if (coverage) await terminal.write(`\n${writeCoverage(coverage.items())}\n`);
  if (coverage) await saveLcov(workspace, coverage, wanted);
  return programs.every(({ passed }) => passed) ? EXIT.ok : EXIT.failed;
}

async function runSuite(workspace: Workspace, suite: Suite, coverage: Coverage | undefined): Promise<SuiteResult> {
  const { terminal, options } = workspace;
  const entry = workspace.show(suite.entry);
  const module = await load(workspace, suite.entry, coverage);
  if (!module) return { entry, passed: false, errors: [], cases: [] };
  const { rater } = module;
  const { cases, errors, warnings } = parseTests(
    suite.files.map((file) => readCases(workspace, file)),
    rater.consts,
    wordsOfModule(module),
  );
  for (const { message, file, line } of warnings) terminal.complain('warning', message, file, line);
  for (const { message, file, line } of options.json ? [] : errors) terminal.complain('error', message, file, line);
  if (errors.length > 0) return { entry, passed: false, errors, cases: [] };

  const results: CaseResult[] = [];
  const warned: { testCase: TestCase; found: readonly Warning[] }[] = [];
  for (const testCase of cases) {
    const { description, file, line } = testCase;
    const { warnings: found, ...outcome } = runCase(rater, testCase);
    results.push({ description, file, line, ...outcome, warnings: found?.map(warningText) });
    if (found) warned.push({ testCase, found });
    if (options.json) continue;
    const mark = outcome.failures.length > 0 ? terminal.paint('red', 'F') : '.';
    await terminal.write(
      results.length % CASES_IN_A_LINE === 0 ? `${mark}  ${results.length}/${cases.length}\n` : mark,
    );
  }
  if (!options.json) await terminal.write(writeConclusion(results, terminal.paint));
  const findings = new Findings(terminal, entry, []);
  for (const { testCase, found } of warned) findings.add({ warnings: found, given: [] }, testCase.line, testCase.file);
  return { entry, passed: results.every(({ failures }) => failures.length === 0), errors, cases: results };
}

/** Nothing after an error in the sources. With `coverage`, each call of the rater counts towards it. */
async function load(
  workspace: Workspace,
  file: string,
  coverage: Coverage | undefined,
): Promise<RaterModule | undefined> {
  try {
    if (!coverage) {
      const module = await loadRater(workspace, file);
      // The reference's raters have no `__DATE_YEAR__` among their constants until they have been called.
      if (isModuleFile(file)) rate(module.rater, {}, false);
      return module;
    }
    const program = await workspace.link(file);
    const module = await loadProgram(program, { checks: workspace.options.checks, debug: true });
    const { probes, count } = coverage.follow(viewOfProgram(program));
    const counting = (input: Input, canTerminate?: boolean) => {
      const result = module.rater(input, canTerminate);
      count(hitsOf({ kind: 'rated', result }, probes));
      return result;
    };
    return { ...module, rater: Object.assign(counting, module.rater) };
  } catch (thrown) {
    if (thrown instanceof CompileFailed) return undefined;
    throw thrown;
  }
}
