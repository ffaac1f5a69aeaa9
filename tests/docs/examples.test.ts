// Runs the examples in README.md and docs/*.md.
//
// Each page is a project that starts empty. Its fenced blocks are read in order, and the words after a block's
// language say what to do with it. Markdown does not show those words, so name files in the prose too.
//
//   ```csv file=rates.csv   Writes a file, in any language. XML that is a fragment is wrapped in a package that has
//                           the usual prefixes and imports /rater/core/base.
//   ```xml into=main.xml    Adds a fragment to that package. Its `yield`, if it has one, replaces the package's.
//   ```xml                  A whole document must compile among the page's files. A fragment must pass the grammar.
//   ```xml expect=CODE      Must give that diagnostic and no other. It combines with `file=`.
//   ```xml grammar          Only has to pass the grammar, as it cannot be compiled alone. It combines with `file=`.
//   ```js run               Is run, and so is `ts`. It may import the page's packages. Lines like these are checks,
//                           also with `console.log( )` around the expression:
//                               rater({ area: 2 }).premium; // => 300
//                               rater({ area: 9 }); // throws Too large
//   ```js run checks=warn   Its raters are built with that option.
//   ```yaml file=test/NAME/any.yml   Its cases must pass on the page's NAME.xml.
//
// Packages must compile without warnings. They are compiled before the next block that uses them, or else at the end
// of the page, so a package may be shown before what it imports.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { compile, formatDiagnostic, NAMESPACE } from '@tame/compiler';
import { parseTests, runCase, wordsOfModule } from '@tame/progtest';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { parseFile } from '../../packages/compiler/src/session/parse.ts';
import { loadModule, memoryHost, pkg, ROOT } from '../support/raters.ts';
import { applyBlock, blocksOf, isWhole, splitImports } from './blocks.ts';

const REPOSITORY = path.join(import.meta.dirname, '../..');
const PAGES = ['README.md', ...readdirSync(path.join(REPOSITORY, 'docs')).map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith('.md') && existsSync(path.join(REPOSITORY, page)),
);
const OPTIONS = ['file', 'into', 'expect', 'grammar', 'run', 'checks'];
const IMPORT = /^import .*$/gm;
const CHECK = /^\s*(?:console\.log\((.*)\)|(.*)); +\/\/ (=>|throws) (.*)$/gm;

const compileIn = (files, entry, checks) => compile(entry, { root: ROOT, host: memoryHost(files), checks });
const report = (diagnostics) => diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join('\n\n');

async function expectCompiles(files, entry, code) {
  const { diagnostics } = await compileIn(files, entry);
  if (code) expect([...new Set(diagnostics.map((diagnostic) => diagnostic.code))]).toEqual([code]);
  else expect(report(diagnostics)).toBe('');
}

async function load(files, entry, checks) {
  const { code, diagnostics } = await compileIn(files, entry, checks);
  expect(code, report(diagnostics)).toBeDefined();
  return loadModule(code);
}

/** The documents that a fragment could be a part of. */
function settingsOf(fragment) {
  const { imports, body } = splitImports(fragment);
  const map = (entries) => `<return-map xmlns="${NAMESPACE.map}" xmlns:lv="${NAMESPACE.rater}">${entries}</return-map>`;
  return [
    pkg(`${imports}<expand-group>${body}</expand-group>`),
    pkg(`<template name="_example_">${fragment}</template>`),
    map(fragment),
    map(`<map to="example">${fragment}</map>`),
    `<worksheet xmlns="${NAMESPACE.worksheet}" name="example" package="example">${fragment}</worksheet>`,
  ];
}

function expectGrammatical(xml) {
  const id = { name: 'example', path: 'example.xml', file: '/example.xml', isBuiltin: false };
  const errors = (isWhole(xml) ? [xml] : settingsOf(xml)).map((content) =>
    parseFile({ file: id.file, content }, id, false).problems.flatMap(({ message }) =>
      message.severity === 'error' ? message : [],
    ),
  );
  if (!errors.some(({ length }) => length === 0)) expect(errors[0]).toEqual([]);
}

async function expectRuns(files, source, checks) {
  const checked = source.replace(CHECK, (_, logged, bare, kind, wanted) =>
    kind === 'throws'
      ? `expect(() => ${logged ?? bare}).toThrow(${JSON.stringify(wanted)});`
      : `expect(${logged ?? bare}).toEqual(${wanted});`,
  );
  expect(checked, 'a check must be one line, with a semicolon').not.toMatch(/\/\/ (=>|throws) /);
  const modules = { 'unplugin-tame/compiler': await import('@tame/compiler') };
  for (const [, specifier] of source.matchAll(/from '(\..*\.xml)'/g)) {
    modules[specifier] = { __esModule: true, ...(await load(files, path.posix.normalize(specifier), checks)) };
  }
  // CommonJS has no `await` at its top level.
  const imports = checked.match(IMPORT) ?? [];
  const wrapped = `${imports.join('')}\nexport default async () => {${checked.replace(IMPORT, '')}\n};`;
  const { code } = transformSync(wrapped, { loader: 'ts', format: 'cjs' });
  const module = {};
  new Function('require', 'expect', 'module', code)((specifier) => modules[specifier], expect, module);
  await module.exports.default();
}

async function expectCasesPass(files, file) {
  const program = `${file.split('/')[1]}.xml`;
  const entry = Object.keys(files).find((name) => path.posix.basename(name) === program);
  const module = await load(files, entry ?? program);
  const { rater, consts } = module;
  const { cases, errors } = parseTests([{ path: file, text: files[file] }], consts, wordsOfModule(module));
  expect([...errors, ...cases.flatMap((testCase) => runCase(rater, testCase).failures)]).toEqual([]);
}

/** What there is to check on a page: for each, the line of its block and a function. */
function checksOf(blocks) {
  const files = {};
  const checks = [];
  /** The packages that are written and not yet compiled, with the block that changed each last. */
  const waiting = new Map();

  function add({ line }, check) {
    const snapshot = { ...files };
    checks.push([line, () => check(snapshot)]);
  }

  function compileWaiting() {
    for (const [name, block] of waiting) add(block, (now) => expectCompiles(now, name, block.options.expect));
    waiting.clear();
  }

  for (const block of blocks) {
    const { language, options, text } = block;
    const unknown = Object.keys(options).filter((option) => !OPTIONS.includes(option));
    if (unknown.length > 0) add(block, () => expect.unreachable(`unknown option: ${unknown}`));

    const isCompiled = language === 'xml' && !options.grammar && (options.expect || isWhole(text));
    if (isCompiled && !options.into) options.file ??= `example-${block.line}.xml`;
    const isTestFile = /^test\/.*\.yml$/.test(options.file);
    if (options.run || isTestFile || waiting.has(options.file)) compileWaiting();
    const name = applyBlock(files, block);

    if (options.run) add(block, (now) => expectRuns(now, text, options.checks));
    else if (isTestFile) add(block, (now) => expectCasesPass(now, name));
    else if (language === 'xml' && (!name || options.grammar)) add(block, () => expectGrammatical(text));
    else if (language === 'xml' && files[name].includes(NAMESPACE.rater)) waiting.set(name, block);
  }
  compileWaiting();
  return checks;
}

for (const page of PAGES) {
  const checks = checksOf(blocksOf(readFileSync(path.join(REPOSITORY, page), 'utf8')));
  if (checks.length > 0) describe(page, () => test.each(checks)('line %i', (_, check) => check()));
}
