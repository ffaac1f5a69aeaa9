import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { NAMESPACE } from '@tame/compiler';
import { describe, expect, test } from 'vitest';
import { memoryPages, validateXML } from 'xmllint-wasm';
import { RULES, ruleFor } from '../packages/compiler/src/nir/grammar.ts';
import { UNNAMED } from '../packages/compiler/src/nir/names.ts';
import { OPERATORS } from '../packages/compiler/src/nir/operators.ts';
import { schemas } from '../scripts/generate/schemas.ts';
import { CASES } from './conformance/cases.ts';
import { compileFiles, pkg } from './support/raters.ts';

const REPOSITORY = path.join(import.meta.dirname, '..');
const SCHEMAS = Object.fromEntries(
  [...schemas()].sort(([a], [b]) => Number(b === 'tame.xsd') - Number(a === 'tame.xsd')),
);

/** What xmllint finds wrong with some documents, given by their names. */
async function validate(documents) {
  const names = Object.keys(documents);
  const [schema, ...preload] = Object.entries(SCHEMAS).map(([fileName, contents]) => ({ fileName, contents }));
  const { valid, errors, rawOutput } = await validateXML({
    xml: Object.values(documents).map((contents, i) => ({ fileName: `${i}.xml`, contents })),
    schema,
    preload,
    maxMemoryPages: 512 * memoryPages.MiB,
    // Entities and deep nesting are valid TAME.
    modifyArguments: (args) => ['--noent', '--huge', ...args],
  });
  const faults = errors
    .filter(({ loc, message }) => loc && / error /.test(` ${message}`))
    .map(({ loc, message }) => ({ file: names[Number.parseInt(loc.fileName, 10)], line: loc.lineNumber, message }));
  expect(valid, rawOutput).toBe(faults.length === 0);
  return faults;
}

/** The packages, maps and worksheets in a folder. */
function documentsIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.xml'));
  return files
    .map((file) => [path.relative(REPOSITORY, path.join(folder, file)), readFileSync(path.join(folder, file))])
    .filter(([, bytes]) => bytes.includes(NAMESPACE.rater));
}

test('the manual describes every operator', () => {
  const manual = readFileSync(path.join(REPOSITORY, 'docs/language.md'), 'utf8');
  for (const { element } of Object.values(OPERATORS)) expect(manual).toContain(`\`${element}\``);
});

describe('accepts', () => {
  test.each(['playground', 'packages/stdlib/core'])('%s', async (folder) => {
    expect(await validate(Object.fromEntries(documentsIn(path.join(REPOSITORY, folder))))).toEqual([]);
  });

  test('the conformance cases that compile', async () => {
    const documents = CASES.filter(({ spec }) => !spec.error).flatMap(({ root }) => documentsIn(root));
    expect(documents.length).toBeGreaterThan(500);
    expect(await validate(Object.fromEntries(documents))).toEqual([]);
  });

  test('a package that names its schema, as the compiler does', async () => {
    const attributes = `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${NAMESPACE.rater} tame.xsd"`;
    const text = pkg('', { attributes });
    expect(await validate({ text })).toEqual([]);
    expect((await compileFiles(text)).diagnostics).toEqual([]);
  });
});

test.each([
  ['<rat yields="fee" />', 'rat'],
  ['<rate yeilds="fee" yields="fee" />', 'yeilds'],
  ['<rate />', 'yields'],
  ['<param name="area" type="float" set="vectr" />', 'vectr'],
  ['<classify as="big" terminate="yes" />', 'yes'],
  ['<yield><sum /></yield>', 'sum'],
  ['<yield><t:round><c:value-of name="area" indx="k" /></t:round></yield>', 'indx'],
  ['<template name="_a_"><if name="@a@"><c:summ /></if></template>', 'summ'],
])('refuses %s', async (body, word) => {
  expect((await validate({ text: pkg(body) })).map(({ message }) => message)).toEqual([expect.stringContaining(word)]);
});

// Both are shown every child and every attribute on every element, one to a line, and must refuse the same lines.
describe('agrees with the grammar of the compiler', () => {
  const GRAMMAR_CODES = ['unknown-element', 'unknown-attribute', 'misplaced-element', 'retired'];
  const PREFIXES = `xmlns:lv="${NAMESPACE.rater}" xmlns:c="${NAMESPACE.calc}" xmlns:t="${NAMESPACE.apply}"`;

  const declared = (what, ...files) =>
    files.flatMap((file) => [...SCHEMAS[file].matchAll(new RegExp(`<xs:${what} name="(.*?)"`, 'g'))].map(([, n]) => n));

  /** Nests the tags of a path such as `const/set`, with `attribute` on the last. */
  function nest(tags, attribute = '') {
    const [tag, ...inner] = tags.split('/');
    const name = tag.split(' ')[0];
    if (inner.length > 0) return `<${tag}>${nest(inner.join('/'), attribute)}</${name}>`;
    return `<${tag} ${attribute && !tag.includes(` ${attribute}=`) ? `${attribute}=""` : ''} />`;
  }

  async function disagreements(root, namespace, paths, children, attributes) {
    const samples = paths.flatMap((tags) => [
      ...children.map((child) => nest(`${tags}/${child}`)),
      ...[...new Set(attributes)].map((attribute) => nest(tags, attribute)),
    ]);
    const text = `<${root} xmlns="${namespace}" ${PREFIXES}>\n${samples.join('\n')}\n</${root.split(' ')[0]}>`;
    const { diagnostics } = await compileFiles(text);
    const byCompiler = new Set(
      diagnostics.filter(({ code }) => GRAMMAR_CODES.includes(code)).map(({ labels }) => labels[0].line),
    );
    const bySchema = new Set(
      (await validate({ text }))
        .filter(({ message }) => /not (expected|allowed)/.test(message))
        .map(({ line }) => line),
    );
    expect(bySchema.size).toBeGreaterThan(0);
    return samples.filter((_, i) => byCompiler.has(i + 2) !== bySchema.has(i + 2));
  }

  test('on packages', async () => {
    const kinds = [...RULES.keys()].filter((kind) => !UNNAMED.includes(kind));
    const narrowed = ['template/param', 'inline-template/param', 'function/param', 'const/set', 'const/item'];
    const paths = [
      'import',
      ...[...kinds, ...narrowed, 'const/set/item']
        .filter((tags) => tags !== 'package' && tags !== 'import')
        .map((tags) => `template/if/${tags}`),
    ];
    const attributes = [
      ...kinds.flatMap((kind) => [ruleFor(kind, 'if').attributes, ruleFor(kind, 'if').retired].flat()),
      ...declared('attribute', 'tame.xsd', 'calc.xsd'),
    ];
    expect(await disagreements('package', NAMESPACE.rater, paths, [...kinds, 't:any'], attributes)).toEqual([]);
    const calculations = declared('element', 'calc.xsd').map((name) => `c:${name}`);
    expect(new Set([...declared('element', 'tame.xsd'), ...calculations])).toEqual(new Set([...kinds, 'rater']));
  });

  test('on maps', async () => {
    const inMap = [
      'from',
      'set',
      'transform',
      'const',
      'static',
      'from/translate',
      'from/default',
      'from/default/value',
    ];
    const paths = ['import', 'class', 'pass', 'map', ...inMap.map((tags) => `map/${tags}`)];
    const [children, attributes] = [declared('element', 'map.xsd'), declared('attribute', 'map.xsd')];
    expect(await disagreements('return-map', NAMESPACE.map, paths, children, attributes)).toEqual([]);
  });

  test('on worksheets', async () => {
    const [children, attributes] = [declared('element', 'worksheet.xsd'), declared('attribute', 'worksheet.xsd')];
    const paths = ['display', 'expand-function'];
    expect(await disagreements('worksheet', NAMESPACE.worksheet, paths, children, attributes)).toEqual([]);
  });
});
