import { describe, expect, test } from 'vitest';
import { compileFiles, pkg } from './support/raters.ts';

const problemsOf = ({ diagnostics }) =>
  diagnostics.map(({ code, labels }) => `${code} ${labels[0].file}:${labels[0].line}`);

describe('the cells of a table are judged as numbers', () => {
  const WORDS = 'roof,factor\nTile,1.1\nMetal,';
  const withBody = (body) => compileFiles({ 'main.xml': pkg(body, { imports: ['roofs'] }), 'roofs.csv': WORDS });
  const ALL = ['bad-cell roofs.csv:2', 'bad-cell roofs.csv:3', 'empty-cell roofs.csv:3'];

  test('not while nothing uses its constants', async () => {
    expect(problemsOf(await withBody(''))).toEqual([]);
  });

  test('once one is used, with help that points to lookups', async () => {
    const result = await withBody('<yield><c:value-of name="ROOFS_RATE_TABLE_FACTOR" /></yield>');
    expect(problemsOf(result)).toEqual(ALL);
    expect(result.diagnostics[0]).toMatchObject({
      help: expect.stringContaining('t:lookup'),
      labels: [{ file: 'roofs.csv' }, { file: 'main.xml', line: 2 }],
    });
  });

  test('when an extern stands for one', async () => {
    const files = {
      'main.xml': pkg('', { imports: ['roofs', 'user'] }),
      'user.xml': pkg('<extern name="ROOFS_RATE_TABLE" type="const" dtype="float" dim="2" />'),
      'roofs.csv': WORDS,
    };
    expect(problemsOf(await compileFiles(files))).toEqual(ALL);
  });
});
