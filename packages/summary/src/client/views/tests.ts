// Runs YAML test files that the reader picks from disk.
import {
  type Failure,
  isThrown,
  type Outcome,
  parseTests,
  runCase,
  type TestCase,
  type TestFile,
} from '@tame/progtest';
import { findName } from '../catalogue.ts';
import { type Child, fill, h } from '../dom.ts';
import { filePicker } from '../file-picker.ts';
import { formatExactly } from '../format.ts';
import { loadQuote, valueOfWord } from '../quote/quote.ts';
import { rater } from '../quote/rater.ts';
import { recall, remember } from '../storage.ts';
import { counted } from '../words.ts';
import { gradually, listTable, nameLink, pageHeader, quiet } from './parts.ts';

/** Cases run for this many milliseconds at a time, and then let the page answer. */
const SLICE = 30;

interface Run extends Outcome {
  readonly testCase: TestCase;
  readonly number: number;
}

export function testsPage(): Child {
  const holder = h('div');
  const start = (files: readonly TestFile[]): void => {
    const report = h('div');
    fill(holder, report);
    if (files.length > 0) void runFiles(files, report);
  };
  const picker = filePicker('Choose test files', { accept: '.yml,.yaml', multiple: true }, (files) => {
    remember('tests', files);
    start(files);
  });
  start(recall('tests', []));
  return [
    pageHeader('Tests', 'Run YAML test files against this rater. They are read here, and sent nowhere.'),
    picker,
    holder,
  ];
}

async function runFiles(files: readonly TestFile[], report: HTMLElement): Promise<void> {
  const status = h('p', { class: 'verdict', role: 'status' });
  report.append(quiet(files.map(({ path }) => path).join(', ')), status);
  const { cases, errors, warnings } = parseTests(files, rater.consts, valueOfWord);
  for (const { file, line, message } of [...errors, ...warnings])
    report.append(h('p', { class: 'problem' }, `${file}:${line}: ${message}`));
  if (errors.length > 0) {
    status.classList.add('failed');
    fill(status, 'No case was run.');
    return;
  }

  const runs: Run[] = [];
  let pauseAt = 0;
  for (const testCase of cases) {
    if (performance.now() > pauseAt) {
      status.textContent = `Running case ${runs.length + 1} of ${cases.length}`;
      await new Promise((resume) => setTimeout(resume));
      if (!report.isConnected) return;
      pauseAt = performance.now() + SLICE;
    }
    runs.push({ testCase, number: runs.length + 1, ...runCase(rater, testCase) });
  }

  const failed = runs.filter(({ failures }) => failures.length > 0);
  const assertions = runs.reduce((count, run) => count + run.assertions, 0);
  status.classList.add(failed.length > 0 ? 'failed' : 'passed');
  status.textContent = `${counted(runs.length, 'test')}, ${failed.length} failed (${counted(assertions, 'assertion')})`;
  const list = h('div');
  const passed = runs.filter(({ failures }) => failures.length === 0);
  report.append(h('div', {}, list, gradually(list, [...failed, ...passed], card)));
}

function card({ testCase, number, failures }: Run): HTMLElement {
  const { description, file, line, data, expect, tolerance, allowFailures } = testCase;
  const click = (): void =>
    loadQuote(data, { description: description || `Case ${number}`, expect, tolerance, allowFailures });
  return h(
    'article',
    { class: 'card test' },
    h(
      'header',
      {},
      h(
        'span',
        { class: `badge ${failures.length > 0 ? 'refusal' : 'class'}` },
        failures.length > 0 ? 'Failed' : 'Passed',
      ),
      h('span', {}, `${number}. ${description} `, h('span', { class: 'place' }, `${file}:${line}`)),
      h('button', { type: 'button', click }, 'Load into the form'),
    ),
    failures.length > 0 && failureTable(failures),
  );
}

function failureTable(failures: readonly Failure[]): HTMLElement {
  const [first] = failures;
  if (first && isThrown(first)) return h('p', { class: 'problem' }, String(first.result));
  return listTable(failures, [
    { title: 'Name', cell: ({ field }) => linkIfDefined(field) },
    { title: 'Expected', cell: formatExpected, style: 'numeric' },
    { title: 'Result', cell: ({ result }) => formatExactly(result), style: 'numeric' },
  ]);
}

export function formatExpected({ expected, tolerance }: Pick<Failure, 'expected' | 'tolerance'>): string {
  return `${formatExactly(expected)}${tolerance ? ` ± ${tolerance}` : ''}`;
}

export function linkIfDefined(name: string): Child {
  const id = findName(name);
  return id === undefined ? name : nameLink(id, name);
}
