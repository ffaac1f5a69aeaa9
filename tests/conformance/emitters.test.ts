// The cases are small, so the compiler would never choose these ways of writing them.
import { emitModule, Project } from '@tame/compiler';
import { test } from 'vitest';
import { loadModule } from '../support/raters.ts';
import { casesWhere, expectRuns } from './cases.ts';

test.each(casesWhere((spec) => spec.runs))(
  '%s, as a large and as a debug rater',
  async (_name, { root, entry, spec }) => {
    const { program } = await new Project({ root, ...spec.options }).build(entry);
    for (const way of [{ size: 'large' }, { debug: true }])
      expectRuns(await loadModule(emitModule(program, { ...spec.options, ...way }).code), spec.runs);
  },
);
