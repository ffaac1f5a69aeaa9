// What the app in `app/` does with the package, and which part of each outcome it relies on.
// Whatever is left out here is free to change: text for people, new keys, new warnings and new last columns.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const TOOLS = ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', '@rspack/core', 'vitest', 'typescript'];

/** Does one of the `USES` in a copy of the app that has the built `checkout` installed. */
export function observe(use, checkout) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'tame-release-')));
  try {
    fs.cpSync(join(import.meta.dirname, 'app'), root, { recursive: true });
    const links = [['unplugin-tame', checkout], ...TOOLS.map((name) => [name, join(checkout, 'node_modules', name)])];
    for (const [name, target] of links) {
      fs.mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true });
      fs.symlinkSync(target, join(root, 'node_modules', name), 'junction');
    }
    const env = { PATH: process.env.PATH };
    const node = (line, input) =>
      spawnSync(process.execPath, line.split(' '), { cwd: root, env, input, encoding: 'utf8' });
    const tame = (line, input) => node(`node_modules/unplugin-tame/dist/tame.js ${line}`, input);
    return use({ node, tame, has: (name) => fs.existsSync(join(root, name)) });
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}

function outputOf({ status, stdout, stderr }) {
  if (status !== 0) throw new Error(stderr + stdout);
  return stdout;
}

const bundled =
  (bundler, entry, options) =>
  ({ node, has }) => {
    outputOf(node(`bundle.js ${bundler} ${entry} ${JSON.stringify(options)}`));
    const seen = JSON.parse(outputOf(node('dist/main.js')));
    return { ...seen, hasXmle: has('dist/suppliers/acme.xmle'), hasTypes: has('suppliers/acme.d.xml.ts') };
  };

const placed = ({ severity, code, labels: [{ file, line, column }] }) => ({ severity, code, file, line, column });

/** Messages may be reworded, and warnings added. */
const unworded = (key, value) => {
  if (key === 'diagnostics') return value.filter(({ severity }) => severity === 'error').map(placed);
  return key === 'warnings' || key === 'help' ? undefined : key === 'error' ? typeof value : value;
};

const jsonOf =
  (line, input) =>
  ({ tame }) => {
    const { status, stdout } = tame(line, input);
    return {
      status,
      lines: stdout
        .trimEnd()
        .split('\n')
        .map((each) => JSON.parse(each, unworded)),
    };
  };

const explained = (line) => (app) => {
  const [{ explanation, ...rest }] = jsonOf(line)(app).lines;
  const { kind, label, value, file } = explanation;
  return { ...rest, explanation: { kind, label, value, file }, hasChildren: explanation.children.length > 0 };
};

const written =
  (line, ...files) =>
  ({ tame, has }) => ({ status: tame(line).status, written: files.filter(has) });

const ACME = 'suppliers/acme.xml';
const FORMATS = ['js', 'd.ts', 'cjs', 'html', 'dot', 'xmle', 'xmlo', 'xmli'];
const COMMANDS = [
  'check --json --compat',
  'check drafts/broken.xml --json --core builtin',
  'check untidy.xml --json --root drafts',
  `run ${ACME} books/quote.json --all`,
  `run ${ACME} books/book.csv --keep policy --values premEach,submit`,
  `run ${ACME} books/book.csv --no-terminate`,
  `run ${ACME} books/european.csv --keep policy --decimal ,`,
  `run ${ACME} books/book.ndjson --keep policy`,
  `run ${ACME} books/forms.json --mapped`,
  'run built/acme.js books/book.csv --keep policy --values premBuilding',
  'run built/acme.cjs books/forms.json --mapped',
  'test --json',
  `test ${ACME} drafts/failing.yml --json`,
  'test built/acme.js test/acme --json',
  `diff ${ACME} drafts/next.xml books/book.csv --keep policy --top 1 --json`,
  `diff drafts/next.xml ${ACME} books/book.ndjson --old-root . --new-root . --fail-on-change --json`,
  `diff built/acme.js ${ACME} books/book.ndjson --fail-on-change --json`,
  `diff built/acme.cjs ${ACME} books/forms.json --mapped --fail-on-change --json`,
];

export const USES = {
  ...Object.fromEntries(
    ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack'].map((name) => [name, bundled(name, 'main.js', {})]),
  ),
  "the plugin's options": bundled('rollup', 'premium.js', {
    root: '.',
    core: 'builtin',
    roots: 'program',
    compat: true,
    warnings: { style: 'error' },
    xmle: false,
    dts: false,
    include: ['suppliers/*.xml'],
    exclude: ['drafts/**'],
  }),
  'the compiler': ({ node }) => JSON.parse(outputOf(node('tool.js'))),
  'the types': (app) => {
    bundled('esbuild', 'main.js', {})(app);
    return { complaints: outputOf(app.node('node_modules/typescript/bin/tsc')) };
  },
  Vitest: ({ node }) => {
    const { stdout } = node('node_modules/vitest/vitest.mjs run --reporter=json --configLoader=native');
    return { tests: JSON.parse(stdout).testResults[0].assertionResults.map(({ title, status }) => [title, status]) };
  },
  ...Object.fromEntries(COMMANDS.map((line) => [line, jsonOf(line)])),
  'run from standard input': jsonOf(`run ${ACME} -`, 'area,zone\n100,4\n'),
  'run with faulty input': ({ tame }) => {
    const { premium, warnings } = JSON.parse(outputOf(tame(`run ${ACME} -`, '{"area":[1],"roof":[9]}')));
    return { premium, hasTexts: warnings.every((each) => typeof each === 'string') && warnings.length > 0 };
  },
  'run --csv': ({ tame }) => {
    const { stdout } = tame(`run ${ACME} books/book.csv --keep policy --values premBuilding --csv`);
    const [header, ...rows] = stdout.trimEnd().split('\n');
    return { header: header.split(',').slice(0, 6), rows: rows.map((row) => row.split(',').slice(0, 5)) };
  },
  explain: explained(`explain ${ACME} books/quote.json --json`),
  'explain a value of a book': explained(`explain ${ACME} books/book.csv premBuilding --line 4 --depth 2 --json`),
  build: written(
    `build ${ACME} --out-dir out --emit js,dts,cjs,html,dot,xmle,xmlo,xmli --roots package --compat --json`,
    ...FORMATS.map((extension) => `out/suppliers/acme.${extension}`),
  ),
  "the reference's commands": ({ tame, node, has }) => {
    const lines = ['compile suppliers/acme.xmli a.xmlo -v key=value', 'link suppliers/acme.xmlo a.xmle', '--kill'];
    for (const line of [
      ...lines,
      `summary ${ACME} a.html`,
      `dot ${ACME} a.dot`,
      'standalone suppliers/acme.xmle a.cjs',
    ])
      outputOf(tame(line));
    const premiums = outputOf(
      node("-p a=require('./a.cjs');[a({area:[100]}).premium,a.rater({area:[1]}).premium].join()"),
    );
    return { written: ['a.xmlo', 'a.xmle', 'a.html', 'a.dot'].filter(has), premiums };
  },
  'a mistake in the command line': ({ tame }) => ({ status: tame('run --no-such-flag').status }),
};
