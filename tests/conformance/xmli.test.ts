import { compile, EXTENSIONS, emitModule, emitXmli, fileSystemHost, Project } from '@tame/compiler';
import { expect, test } from 'vitest';
import { errorsOf, loadModule } from '../support/raters.ts';
import { casesWhere, expectRuns } from './cases.ts';

const VALID = casesWhere((spec) => spec.runs);

test.each(VALID)('the expanded source of %s gives the same results', async (_name, { root, entry, spec }) => {
  const { program } = await new Project({ root }).build(entry);
  // Each package is replaced by an XML file, tables and type lists included, unless a lookup needs its cells.
  const files = new Map();
  const lookedUp = [...program.tables.lookups.values()].map(({ sheet }) => sheet.source.file);
  for (const object of program.packages) {
    const { file, isBuiltin } = object.id;
    if (isBuiltin || !object.expanded || file.endsWith('.dat') || lookedUp.includes(file)) continue;
    for (const extension of EXTENSIONS) files.set(file.replace(/\.\w+$/, extension), undefined);
    files.set(file.replace(/\.\w+$/, '.xml'), emitXmli(object));
  }
  const host = { readFile: (file) => (files.has(file) ? files.get(file) : fileSystemHost.readFile(file)) };

  const result = await compile(entry, { root, host, ...spec.options });
  expect(errorsOf(result)).toEqual([]);
  const [expanded, original] = await Promise.all([loadModule(result.code), loadModule(emitModule(program).code)]);
  expectRuns(expanded, spec.runs);
  // A case lists only some values, but the shape of every class must survive.
  for (const { input } of spec.runs.filter((run) => !run.mapped && !run.expect.throws && !run.expect.code))
    expect(expanded.rater(input, false).vars).toEqual(original.rater(input, false).vars);
  const outsideTemplates = files.get(entry)?.replace(/<template [\s\S]*<\/template>/, '') ?? '';
  expect(outsideTemplates).not.toMatch(/<(t:(?!column-type)|apply-template|rate-each|yield)/);
});
