import { compile } from '@tame/compiler';
import { expect, test } from 'vitest';
import { errorsOf, loadModule } from '../support/raters.ts';
import { casesWhere, codesOf, expectRuns } from './cases.ts';

const placesOf = (diagnostics) => diagnostics.flatMap(({ labels }) => labels.map(({ file, line }) => ({ file, line })));

function expectError(errors, { code, mentions = [], file, line }) {
  expect(codesOf(errors), 'an error case names its code').toContain(code);
  const text = errors
    .flatMap((error) => [error.message, error.help, ...error.labels.map((label) => label.message)])
    .join('\n');
  for (const word of mentions) expect(text).toContain(word);
  if (file && line) expect(placesOf(errors)).toContainEqual({ file, line });
}

function expectWarnings(diagnostics, warns) {
  expect(codesOf(diagnostics)).toEqual(codesOf(warns));
  for (const { code, file, line } of warns.filter(({ file }) => file))
    expect(placesOf(diagnostics.filter((each) => each.code === code))).toContainEqual({ file, line });
}

function linkedSymbols(xmle) {
  return [...xmle.matchAll(/<preproc:sym ([^>]*)>/g)]
    .map(([, text]) => Object.fromEntries([...text.matchAll(/([\w:-]+)="([^"]*)"/g)].map((match) => match.slice(1))))
    .filter((symbol) => !symbol['preproc:generated'] && !symbol.src?.includes('/rater/core/'))
    .filter((symbol) => !/^(:class:--elig-|isElig)/.test(symbol.name))
    .map((symbol) => `${symbol.type} ${symbol.name}`)
    .sort();
}

test.each(casesWhere(() => true))('%s', async (_name, { root, entry, spec }) => {
  const result = await compile(entry, { root, compat: true, ...spec.options });
  if (spec.error) {
    expectError(errorsOf(result), spec.error);
    expect(result.code).toBeUndefined();
    return;
  }
  expect(errorsOf(result)).toEqual([]);
  expectRuns(await loadModule(result.code), spec.runs);
  const compatPlaces = placesOf(result.diagnostics.filter(({ compat }) => compat));
  for (const place of spec.compat ?? []) expect(compatPlaces).toContainEqual(place);
  if (spec.warns) expectWarnings(result.diagnostics, spec.warns);
  if (spec.linked) expect(linkedSymbols(result.xmle)).toEqual(spec.linked);
});
