import { describe, expect, test, vi } from 'vitest';
import { until, useProject } from './project.ts';

const REGISTER = '--import unplugin-tame/register';

describe('Node', () => {
  const project = useProject('node');

  test.each([
    `node ${REGISTER} quote.js`,
    `node ${REGISTER} quote.cjs`,
    `tsx ${REGISTER} quote.ts`,
    `tsx ${REGISTER} quote.cts`,
    `tsx ${REGISTER} commonjs/quote.ts`,
    `node ${REGISTER} --import tsx quote.ts`,
    `node ${REGISTER} --import tsx commonjs/quote.ts`,
    `node --import tsx ${REGISTER} quote.cts`,
  ])('%s', async (line) => {
    expect(await project.run(line)).toBe('premium 150\n');
  });

  test('it takes queries and options, and shows a mistake at its line', async () => {
    project.edit('quote.js', 'acme.xml', 'acme.xml?only=premium');
    project.edit('raters/acme.xml', '"rates" />', '"/rates" />');
    await expect(project.run(`node ${REGISTER} quote.js`)).rejects.toThrow('raters/acme.xml:6:');
    expect(await project.run(`node ${REGISTER} quote.js`, { TAME_OPTIONS: '{"root":"raters"}' })).toBe('premium 150\n');
    await expect(project.run(`node ${REGISTER} quote.js`, { TAME_OPTIONS: 'raters' })).rejects.toThrow('a JSON object');
  });

  test.each([
    `node --watch ${REGISTER} quote.js`,
    `node --watch ${REGISTER} quote.cjs`,
    `tsx watch ${REGISTER} quote.ts`,
  ])('%s runs again after an edit, and after a mistake', async (line) => {
    const watcher = project.start(line);
    // Nothing tells when the watcher is listening, so the file is saved until it has heard.
    const saving = async (file, text, expected) => {
      const before = watcher.output;
      const save = () => {
        if (!/Re(start|runn)ing/.test(watcher.output.slice(before.length))) project.write(file, text);
        expect(watcher.output).toContain(expected);
      };
      await vi.waitFor(save, { timeout: 90_000, interval: 1000 });
    };
    await until(() => expect(watcher.output).toContain('premium 150'));
    await saving('raters/rates.csv', 'zone,rate\n1,2.5\n2,1\n', 'premium 250');
    await saving('raters/rates.csv', 'zone,price\n1,2.5\n2,1\n', 'raters/acme.xml:');
    await saving('raters/rates.csv', 'zone,rate\n1,3.5\n2,1\n', 'premium 350');
  });
});

describe('Jest', () => {
  const project = useProject('jest');

  test.each([
    ['CommonJS', 'jest quote.test.cjs'],
    ['ES modules', 'NODE_OPTIONS=--experimental-vm-modules jest quote.test.js'],
  ])('its cache sees an edit of a table, with %s', async (_, command) => {
    if (command.includes('vm-modules'))
      project.edit('jest.config.js', 'transform', `extensionsToTreatAsEsm: ['.xml'], $&`);
    const line = `${command} --cacheDirectory .cache`;
    await project.run(line, { PREMIUM: '150' });
    project.edit('raters/rates.csv', '1.5', '2.5');
    await project.run(line, { PREMIUM: '250' });
    project.edit('raters/rates.csv', 'rate', 'price');
    await expect(project.run(line)).rejects.toThrow('raters/acme.xml:');
  });
});

describe('publishing', () => {
  const project = useProject('library');
  const GENERATE = 'tame build raters/acme.xml --emit js,dts --out-dir src/generated';

  /** Its user has neither a bundler nor our plugin. */
  async function isUsable() {
    await project.run('npm pack');
    await project.run('cd user && npm install --offline --no-audit ../example-library-1.0.0.tgz');
    await project.run('tsc --project user');
    expect(await project.run('node user/quote.js')).toBe('premium 150\n');
  }

  test('a rater is a package with its types', isUsable);

  test.each([
    ['tsup', 'tsup src/index.ts --format esm --dts'],
    ['tsdown', 'tsdown src/index.ts --dts --no-fixed-extension'],
  ])('%s bundles one into a library with its types', async (_, bundle) => {
    project.edit('package.json', 'tame build raters/acme.xml --emit js,dts', `${GENERATE} && ${bundle}`);
    project.write('package.json', project.read('package.json').replaceAll('dist/raters/acme', 'dist/index'));
    await isUsable();
  });
});
