import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { findPaths } from '@tame/node';

export const WORKLOADS = path.resolve('scripts/bench/workloads');

export interface Workload {
  readonly name: string;
  readonly root: string;
  readonly entry: string;
  /** JSON files of its quotes, and of the premiums that the reference gives for them. */
  readonly quotes: string;
  readonly expected: string;
}

export function generateProject(name: string, packages: number, folder: string): Workload {
  const root = path.join(folder, name);
  execFileSync(process.execPath, [path.join(WORKLOADS, 'generate.mjs'), root, '--packages', String(packages)]);
  const expected = path.join(WORKLOADS, `expected-${name}.json`);
  return { name, root, entry: 'suppliers/main.xml', quotes: path.join(root, 'inputs.json'), expected };
}

export async function prepareTariff(folder: string): Promise<Workload> {
  const root = path.join(WORKLOADS, 'tariff');
  const quotes = path.join(folder, 'tariff-quotes.json');
  writeFileSync(quotes, JSON.stringify((await import(pathToFileURL(path.join(root, 'data.mjs')).href)).quotes));
  return { name: 'tariff', root, entry: 'src/main.xml', quotes, expected: path.join(root, 'expected.json') };
}

/** The tariff with `t:lookup` in place of each query. It has the same tables, quotes and premiums. */
export function withLookups(tariff: Workload, folder: string): Workload {
  const name = 'tariff-with-lookups';
  const root = path.join(folder, name);
  cpSync(path.join(tariff.root, 'src'), path.join(root, 'src'), { recursive: true });
  const entry = path.join(root, tariff.entry);
  const text = readFileSync(entry, 'utf8')
    .replace('/rater/core/vector/table', '/tame/lookup')
    .replace(/<section title="Lookups">.*?<\/section>/s, readFileSync(path.join(tariff.root, 'lookups.txt'), 'utf8'));
  writeFileSync(entry, text);
  return { ...tariff, name, root };
}

/** A generated project with an input map of all its params, and a return map of ten values. */
export function withMaps(project: Workload, folder: string): Workload {
  const root = path.join(folder, `${project.name}-with-maps`);
  cpSync(project.root, root, { recursive: true });
  const read = (file: string): string => readFileSync(path.join(root, file), 'utf8');
  const packages = findPaths(root, ['common/params.xml', 'coverages/**/*.xml']).sort();
  const declaring = (pattern: RegExp): { file: string; name: string }[] =>
    packages.flatMap((file) => [...read(file).matchAll(pattern)].map(([, name = '']) => ({ file, name })));
  const map = (tag: string, entries: readonly { file: string; name: string }[]): string => {
    const imports = new Set(entries.map(({ file }) => `<lv:import package="/${file.slice(0, -'.xml'.length)}" />`));
    const passes = entries.map(({ name }) => `<pass name="${name}" novalidate="true" />`);
    const namespaces = 'xmlns="http://www.lovullo.com/rater/map" xmlns:lv="http://www.lovullo.com/rater"';
    return `<${tag} ${namespaces}>${[...imports, ...passes].join('')}</${tag.split(' ')[0]}>`;
  };
  const given = new Set(JSON.parse(readFileSync(project.quotes, 'utf8')).flatMap(Object.keys));
  const params = declaring(/<param name="(\w+)"/g).filter(({ name }) => given.has(name));
  const files = {
    'map/form.xml': '<program xmlns="http://www.lovullo.com" />',
    'map/in.xml': map('program-map src="form"', params),
    'map/out.xml': map('return-map', declaring(/ yields="(\w+Total)"/g).slice(0, 10)),
    [project.entry]: read(project.entry).replace(
      '<import ',
      '<import package="/map/in" /><import package="/map/out" />$&',
    ),
  };
  for (const [file, text] of Object.entries(files)) writeFileSync(path.join(root, file), text);
  return { ...project, root };
}

/** Where zen-engine is installed, if it can be. It has native binaries that only the benchmark needs, so it is not in the lockfile. */
export function installZenEngine(): string | undefined {
  const folder = path.resolve('node_modules/.cache/tame-bench');
  const isInstalled = (): boolean => existsSync(path.join(folder, 'node_modules/@gorules/zen-engine'));
  if (!isInstalled()) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
    spawnSync('npm install --ignore-scripts @gorules/zen-engine@0.54.0', { cwd: folder, shell: true, stdio: 'ignore' });
  }
  return isInstalled() ? folder : undefined;
}
