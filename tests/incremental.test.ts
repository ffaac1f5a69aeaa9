import { compile, createSession, Project } from '@tame/compiler';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BlockWriter } from '../packages/compiler/src/emit/js/blocks.ts';
import { randomProgram, randomSource } from './support/programs.ts';
import { memoryHost, pkg, ROOT } from './support/raters.ts';

const rate = (name, value) => `<rate yields="${name}"><c:value-of name="${value}" /></rate>`;
const constant = (name, value) => `<const name="${name}" value="${value}" desc="A constant" />`;
const fee = (body) => `<template name="_fee_" desc="Fee"><param name="@as@" desc="Name" />${body}</template>`;
const large = (set) => `<param name="size" type="float" ${set} desc="Size" />
  <classify as="large" desc="Large"><match on="size"><c:gt><c:value-of name="LIMIT" /></c:gt></match></classify>`;
const lookup = `<rate yields="looked"><t:query-first-field table="rates" field="rate">
  <t:where-eq field="key"><c:value-of name="LIMIT" /></t:where-eq></t:query-first-field></rate>`;
const exporting = (body, path) => pkg(body).replace('\n', `<import package="${path}" export="true" />\n`);
const BROKEN = '<package xmlns="http://www.lovullo.com/rater"><rate yields="half';

/** What each file may be saved as. The first version of each makes a project that compiles. */
const VERSIONS = {
  'main.xml': [
    pkg(`<t:fee as="fee" /><rate class="large" yields="load"><c:value-of name="looked" /></rate>`, {
      imports: ['rules', 'macros'],
    }),
    pkg(`<t:fee as="other" />${rate('copy', 'LIMIT')}`, { imports: ['macros', 'rules'] }),
    pkg(rate('copy', 'looked'), { imports: ['rules'] }),
    pkg(rate('copy', '#1')),
    BROKEN,
  ],
  'second.xml': [
    pkg(rate('looked', 'LIMIT'), { imports: ['limits'] }),
    pkg(rate('late', 'looked'), { imports: ['rules', 'extra'] }),
  ],
  'rules.xml': [
    pkg(large('') + lookup, { imports: ['limits', 'rates', '/rater/core/vector/table'] }),
    exporting(large('set="vector"') + rate('looked', '#2'), 'limits'),
    exporting(`\n\n${large('')}${rate('looked', '#3')}`, 'limits'),
    pkg(large('') + rate('looked', '#4'), { imports: ['limits', 'main'] }),
    BROKEN,
    undefined,
  ],
  'limits.xml': [
    pkg(constant('LIMIT', 1)),
    pkg(constant('LIMIT', 2)),
    pkg(`\n${constant('LIMIT', 1)}`),
    pkg(constant('LIMITS', 1)),
    pkg(constant('LIMIT', 1) + constant('fee', 1)),
    undefined,
  ],
  'macros.xml': [
    pkg(fee(rate('@as@', '#5'))),
    pkg(fee(rate('@as@', 'unknown'))),
    pkg(`\n\n${fee(rate('@as@', 'unknown'))}`),
    pkg(`${fee(rate('@as@', 'unknown'))}\n${rate('beside', '#1')}`),
    undefined,
  ],
  'rates.csv': ['key,rate\n1,0.5\n2,0.7', 'key,rate\n2,0.9\n1,0.1', 'rate,key\n3,1', 'key,rate\n1,oops', undefined],
  'rates.csvm': [undefined, 'key,rate\n1--2,0.25'],
  'extra.xml': [undefined, pkg(constant('EXTRA', 1)), pkg(constant('LIMIT', 9))],
};

const firstVersions = () => Object.fromEntries(Object.entries(VERSIONS).map(([file, [first]]) => [file, first]));
const outputsOf = ({ diagnostics, files, code, xmle, dts, map }) => ({
  diagnostics,
  files: files.toSorted(),
  code,
  xmle,
  dts,
  map,
});

test('after any series of saves, with builds overlapping, a session gives what a fresh build does', async () => {
  const entry = fc.constantFrom('main.xml', 'second.xml');
  const save = fc.constantFrom(...Object.entries(VERSIONS)).chain(([file, versions]) => {
    const version = fc.oneof(fc.constant(versions[0]), fc.constantFrom(...versions));
    return fc.record({
      file: fc.constant(file),
      version,
      build: fc.option(entry),
      ticks: fc.nat(40),
      check: fc.option(entry, { freq: 2 }),
    });
  });
  let compiled = 0;

  const property = fc.asyncProperty(fc.array(save, { minLength: 4, maxLength: 12 }), async (saves) => {
    const files = firstVersions();
    const options = { root: ROOT, host: memoryHost(files), compat: true };
    const session = createSession(options);
    const underWay = [session.compile('main.xml')];
    for (const { file, version, build, ticks, check } of saves) {
      for (let tick = 0; tick < ticks; tick++) await null;
      files[file] = version;
      session.invalidate(`${ROOT}/${file}`);
      if (build) underWay.push(session.compile(build));
      if (!check) continue;
      const result = await session.compile(check);
      expect(outputsOf(result)).toEqual(outputsOf(await compile(check, options)));
      compiled += Number(result.code !== undefined);
    }
    await Promise.all(underWay);
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: 30 });
  expect(compiled).toBeGreaterThan(10);
});

test('an edit recompiles only the packages whose source or imported interfaces it changes', async () => {
  const files = firstVersions();
  const project = new Project({ root: ROOT, host: memoryHost(files) });
  let before = (await project.build('main.xml')).program.packages;
  const recompiledBy = async (file, text) => {
    files[file] = text;
    project.invalidate(file);
    const { packages } = (await project.build('main.xml')).program;
    const names = packages.filter((object) => !before.includes(object)).map(({ id }) => id.name);
    before = packages;
    return names;
  };
  expect(await recompiledBy('rates.csv', 'key,rate\n1,0.6\n2,0.8')).toEqual(['rates']);
  expect(await recompiledBy('limits.xml', VERSIONS['limits.xml'][2])).toEqual(['limits']);
  expect(await recompiledBy('limits.xml', VERSIONS['limits.xml'][1])).toEqual(['limits', 'rules']);
  expect(await recompiledBy('macros.xml', pkg(fee(rate('@as@', '#6'))))).toEqual(['macros', 'main']);
  expect(await recompiledBy('main.xml', files['main.xml'])).toEqual([]);
});

test("lookups follow their tables and types, and only a column's type makes an importer compile again", async () => {
  const types = (desc) =>
    pkg(`<typedef name="roofType" desc="Roof"><enum type="integer"><item name="ROOF_A" value="1" desc="${desc}" />
      <item name="ROOF_B" value="2" desc="Slate" /></enum></typedef><param name="roof" type="roofType" desc="Roof" />`);
  const files = {
    'rates.csv': 'roof,trade,rate\nTile,*,1\nSlate,*,2',
    'trades.csv': 'trade,note\nBaker,a\nSmith,b',
    'roofs.xml': types('Tile'),
    'trade.xml': pkg(
      '<t:column-type name="tradeType" table="trades" field="trade" /><param name="trade" type="tradeType" desc="Trade" />',
      { imports: ['/tame/lookup', 'trades'] },
    ),
    'main.xml': pkg(
      `<yield><t:lookup table="rates" field="rate">
        <t:key field="roof" name="roof" /><t:key field="trade" name="trade" /></t:lookup></yield>`,
      { imports: ['/tame/lookup', 'rates', 'roofs', 'trade'] },
    ),
  };
  const options = { root: ROOT, host: memoryHost(files) };
  const [project, session] = [new Project(options), createSession(options)];
  await session.compile('main.xml');
  let before = (await project.build('main.xml')).program;
  const save = async (file, text) => {
    files[file] = text;
    for (const each of [project, session]) each.invalidate(file);
    expect(outputsOf(await session.compile('main.xml'))).toEqual(outputsOf(await compile('main.xml', options)));
    const { program, diagnostics } = await project.build('main.xml');
    if (!program) return diagnostics.map(({ code }) => code);
    const names = program.packages.filter((object) => !before.packages.includes(object)).map(({ id }) => id.name);
    before = program;
    return names;
  };

  expect(await save('rates.csv', 'roof,trade,rate\nTile,*,1.5\nSlate,*,2')).toEqual(['rates']);
  const [{ keys }] = before.tables.lookups.values();
  expect(await save('trades.csv', 'trade,note\nBaker,new\nSmith,b')).toEqual(['trades', 'trade']);
  expect([...before.tables.lookups.values()][0].keys[1]).toBe(keys[1]);
  expect(await save('rates.csv', 'roof,trade,rate\nTile,Cooper,3\n*,*,2')).toEqual(['unknown-word']);
  expect(await save('trades.csv', 'trade,note\nBaker,a\nCooper,b')).toEqual(['rates', 'trades', 'trade', 'main']);
  expect(await save('roofs.xml', types('Clay'))).toEqual(['unknown-word']);
  expect(await save('rates.csv', 'roof,trade,rate\nClay,Cooper,3')).toContain('rates');
});

test('a file that changed while no entry used it is read again when it comes back', async () => {
  const uses = pkg(rate('copy', 'LIMIT'), { imports: ['limits'] });
  const files = { 'main.xml': uses, 'limits.xml': pkg(constant('LIMIT', 1)) };
  const session = createSession({ root: ROOT, host: memoryHost(files) });
  const saveMain = (text) => {
    files['main.xml'] = text;
    session.invalidate('main.xml');
    return session.compile('main.xml');
  };
  await saveMain(uses);
  expect((await saveMain(pkg(''))).files).not.toContain(`${ROOT}/limits.xml`);
  files['limits.xml'] = pkg(constant('LIMIT', 777));
  expect((await saveMain(uses)).code).toContain('777');
});

test.each([12, 130])(
  'after edits to the figures of %i definitions, a session gives what a fresh build does',
  async (size) => {
    const property = fc.asyncProperty(fc.noShrink(fc.nat()), async (seed) => {
      const { pick } = randomSource(seed);
      const files = randomProgram(seed, size);
      const options = { root: ROOT, host: memoryHost(files) };
      const session = createSession(options);
      await session.compile('main.xml');
      for (let save = 0; save < 6; save++) {
        const file = pick(['main.xml', 'main.xml', 'grid.csv']);
        const figure = pick([/(?<="#)\d/g, /(?<="#)\d/g, /(?<=(?:default|value)=")\d/g, /\n/g]);
        const { index, 0: old } = pick([...files[file].matchAll(file === 'grid.csv' ? /\d|$/g : figure)]);
        const edited = old === '\n' ? '\n\n' : old && pick(['3', '7']);
        files[file] = files[file].slice(0, index) + edited + files[file].slice(index + old.length);
        session.invalidate(file);
        expect(outputsOf(await session.compile('main.xml'))).toEqual(outputsOf(await compile('main.xml', options)));
      }
    });
    await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: size > 100 ? 4 : 12 });
  },
);

/** A project with a worksheet, maps and externs. Each choice picks a version of one part of it. */
function projectOf({ figure = 1, added = '', uses = '', fee = 5, padding = 0, ...names }) {
  const { field = 'width', shown = 'cover', returned = 'size' } = names;
  const namespace = 'http://www.lovullo.com/rater';
  const fillers = Array.from({ length: padding }, (_, i) => rate(`filler${i}`, `#${i}`)).join('');
  return {
    'cover.xml': pkg(`<extern name="FEE" type="const" dtype="float" dim="0" />
      <extern name="isLarge" type="cgen" dim="1" />${added}
      <rate yields="cover"><c:sum><c:value-of name="#${figure}" /><c:value-of name="FEE" />
        <c:sum of="isLarge" />${uses && `<c:value-of name="${uses}" />`}</c:sum></rate>`),
    'risk.xml': pkg(`<const name="FEE" value="${fee}.5" desc="Fee" />
      <param name="size" type="float" set="vector" desc="Size" />
      <classify as="large" yields="isLarge" desc="Large"><match on="size" value="#${fee}" /></classify>`),
    'sheet.xml': `<worksheet xmlns="${namespace}/worksheet" name="sheet" package="cover"><display name="${shown}" /></worksheet>`,
    'ui.xml': '<program xmlns="http://www.lovullo.com" />',
    'input.xml': `<program-map xmlns="${namespace}/map" xmlns:lv="${namespace}" src="ui"><lv:import package="risk" />
      <map to="size" from="${field}" novalidate="true" /></program-map>`,
    'output.xml': `<return-map xmlns="${namespace}/map" xmlns:lv="${namespace}"><lv:import package="risk" />
      <map to="answer" from="${returned}" /></return-map>`,
    'main.xml': pkg(`${fillers}<yield><c:value-of name="cover" /></yield>`, {
      imports: ['cover', 'risk', 'sheet', 'input', 'output'],
    }),
  };
}

const ADDED_CLASS = `<classify as="extra" yields="isExtra" desc="Extra"><match on="isLarge" /></classify>
  <rate class="extra" yields="extra"><c:value-of name="#3" /></rate>`;

test.each([
  [0, 'off'],
  [130, 'off'],
  [130, 'log'],
])(
  'with a worksheet, maps and externs, and as names come and go, a session gives what a fresh build does (%i more rates, checks %s)',
  async (padding, checks) => {
    const change = fc.constantFrom(
      ...[1, 2].flatMap((n) => [{ figure: n }, { fee: n }]),
      ...['width', 'area'].map((field) => ({ field })),
      ...['size', 'isLarge'].map((returned) => ({ returned })),
      ...['cover', 'extra'].map((shown) => ({ shown })),
      ...[rate('extra', '#2'), ADDED_CLASS].flatMap((added) => [{ added, uses: 'extra' }, { added }]),
      { added: '', uses: '', shown: 'cover' },
      { added: rate('size', '#2') },
    );
    let compiled = 0;
    const property = fc.asyncProperty(fc.array(change, { minLength: 8, maxLength: 8 }), async (changes) => {
      const [choices, files] = [{ padding }, {}];
      const options = { root: ROOT, host: memoryHost(files), checks };
      const session = createSession(options);
      for (const each of [{}, ...changes]) {
        Object.assign(files, projectOf(Object.assign(choices, each)));
        for (const file of Object.keys(files)) session.invalidate(file);
        const result = await session.compile('main.xml');
        expect(outputsOf(result)).toEqual(outputsOf(await compile('main.xml', options)));
        compiled += Number(result.code !== undefined);
      }
    });
    await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: 5 });
    expect(compiled).toBeGreaterThan(15);
  },
);

test('lines that no edit touched are written again when another function reads them, or a call comes to need them', async () => {
  const numbers = Array.from({ length: 2600 }, (_, i) => i);
  const sumOf = (names) => `<c:sum>${names.map((name) => `<c:value-of name="${name}" />`).join('')}</c:sum>`;
  const all = `<rate yields="all">${sumOf(numbers.map((i) => `part${i}`))}</rate>`;
  const mainOf = (first, body) =>
    pkg(`${first}${rate('shown', 'all')}${large('')}${body}`, { imports: ['parts', 'limits'] });
  const yielding = (...names) => `<yield>${sumOf(names)}</yield>`;
  const files = {
    'limits.xml': pkg(constant('LIMIT', 1)),
    'parts.xml': pkg(numbers.map((i) => rate(`part${i}`, `#${i}`)).join('') + all),
  };
  const options = { root: ROOT, host: memoryHost(files) };
  const session = createSession(options);
  for (const main of [
    mainOf('', yielding('part2599')),
    mainOf('', yielding('part2599', 'part7')),
    mainOf('', `<rate class="large" yields="load">${sumOf(['part7', 'part900'])}</rate>${yielding('load')}`),
    mainOf(rate('ahead', '#1'), yielding('all')),
    mainOf('', yielding('part2599')),
  ]) {
    files['main.xml'] = main;
    session.invalidate('main.xml');
    const result = await session.compile('main.xml');
    expect(result.code).toContain('function chunk1');
    expect(outputsOf(result)).toEqual(outputsOf(await compile('main.xml', options)));
  }
});

test('a rebuild takes over the blocks that an edit left alone, also if it adds a name', async () => {
  const names = Array.from({ length: 1000 }, (_, i) => `part${i}`);
  const sum = `<c:sum>${names.map((name) => `<c:value-of name="${name}" />`).join('')}</c:sum>`;
  const files = {
    'parts.xml': pkg(`${names.map((name) => rate(name, '#1')).join('')}<rate yields="all">${sum}</rate>`),
  };
  const session = createSession({ root: ROOT, host: memoryHost(files) });
  const cut = vi.spyOn(BlockWriter.prototype, 'blocksBetween');
  onTestFinished(() => cut.mockRestore());
  const blocksWith = async (body) => {
    files['main.xml'] = pkg(`${body}<yield><c:value-of name="all" /></yield>`, { imports: ['parts'] });
    session.invalidate('main.xml');
    cut.mockClear();
    expect((await session.compile('main.xml')).code).toContain('function chunk0');
    return cut.mock.results.flatMap(({ value }) => value);
  };

  const first = await blocksWith(rate('fee', '#1'));
  expect(first.length).toBeGreaterThan(20);
  for (const body of [rate('fee', '#2'), rate('fee', '#2') + rate('added', '#3')]) {
    const written = (await blocksWith(body)).filter((block) => !first.includes(block));
    expect(written.length).toBeOneOf([1, 2]);
  }
});
