import { expect, test } from 'vitest';
import { attribute } from '../../xir/element.ts';
import { read } from '../testing/read.ts';

const dat = (lines: string) => read('prop.v2.dat', lines.replaceAll('|', '\n'));

test('territories become items and classes', () => {
  const { values, nodes, problems } = dat(
    '@import-pkg site|01 City|441015|440|||2 Coast|=isCoastal|45||3 Hills|46||BX Rest',
  );
  expect(problems).toEqual([]);
  expect(values).toEqual({ TERR_PROP__NONE: 0, TERR_PROP_01: 1, TERR_PROP_2: 2, TERR_PROP_3: 3, TERR_PROP_BX: 66 });
  expect(nodes.flatMap((node) => attribute(node, 'package') ?? [])).toEqual(['/rater/core/tdat', 'site']);
  const outline = nodes.flatMap(
    (node) => attribute(node, 'as') ?? attribute(node, 'zips') ?? attribute(node, 'on') ?? [],
  );
  expect(outline).toEqual([
    ...['prop-terr01', '44101 440'],
    ...['prop-terr2', '45', 'isCoastal', 'isPropTerr01'],
    ...['prop-terr3', '46', 'isPropTerr2'],
    ...['prop-terr-bx', 'isPropTerr01', 'isPropTerr2', 'isPropTerr3'],
  ]);
});

test.each([
  ['north shore|44060', ['bad-territory 1']],
  ['1 City|44101||44102', ['bad-territory 4']],
  ['1 City|44101-1234|2 Town', ['bad-territory 2', 'bad-territory 3']],
  ['00 Nowhere', ['bad-territory 1']],
  ['1 City||1 Town', ['duplicate-territory 3']],
  ['1 City|44101||2 Town|441', []],
  ['1 City|44101||2 Town|5||3 County|441', ['territory-overlap 8']],
  ['1 City|44||2 Town|44||3 County|44101', ['territory-overlap 8']],
])('%s gives %j', (lines, problems) => {
  expect(dat(lines).problems).toEqual(problems);
});
