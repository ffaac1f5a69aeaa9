// A rater whose premium adds up a figure from each kind of place, and the changes that could leave it stale.
import * as fs from 'node:fs';
import { compile } from 'unplugin-tame/compiler';
import { constant, createProject, INPUT } from '../bundlers/project.ts';
import { loadModule } from '../support/raters.ts';

/** As after unpacking an archive, files that take each other's places have one size and one date. */
const DATE = new Date('2020-01-01');

function link(project, target, name) {
  fs.symlinkSync(target, project.path(`${name}.new`));
  project.rename(`${name}.new`, name);
}

export function createStaleProject(files = {}) {
  const sources = {
    '../shared/tax.xml': constant('TAX', 0),
    '../years/first.xml': constant('YEAR', 1000),
    '../years/second.xml': constant('YEAR', 2000),
    'levies/levy.xml': constant('LEVY', 10_000),
    'next-levies/levy.xml': constant('LEVY', 20_000),
    'states/ny/state.xml': constant('STATE', 100_000),
    'states/tx/state.xml': constant('STATE', 200_000),
    '../rates/gl.xml': constant('GL', 0),
  };
  const project = createProject({ ...sources, '../rates/package.json': '{ "name": "@co/rates" }', ...files });
  for (const name of Object.keys(sources)) fs.utimesSync(project.path(name), DATE, DATE);
  fs.mkdirSync(project.path('node_modules/@co'), { recursive: true });
  link(project, '../../../rates', 'node_modules/@co/rates');
  link(project, '../../years/first.xml', 'common/year.xml');
  link(project, 'states/ny', 'state');
  const imports = {
    TAX: '../../shared/tax',
    YEAR: '/common/year',
    LEVY: '/levies/levy',
    STATE: '/state/state',
    GL: '@co/rates/gl',
  };
  for (const [name, specifier] of Object.entries(imports)) project.addToAcme(specifier, name);
  return project;
}

/** They are made in this order, and each changes the outcome. */
export const CHANGES = {
  'a save of a table': (project) => project.edit('tables/zones.csv', '\n1,2\n', '\n1,3\n'),
  'a save by renaming, outside the root': (project) => project.editAtomically('../shared/tax.xml', '"0"', '"1"'),
  'a link to a file that is pointed elsewhere': (project) => link(project, '../../years/second.xml', 'common/year.xml'),
  'a save of a linked file': (project) => project.edit('../years/second.xml', '2000', '3000'),
  'a link to a folder that is pointed elsewhere': (project) => link(project, 'states/tx', 'state'),
  'a folder that is swapped': (project) => {
    project.rename('levies', 'old-levies');
    project.rename('next-levies', 'levies');
  },
  'a save in the new folder': (project) => project.edit('levies/levy.xml', '20000', '30000'),
  'a save in a linked npm package': (project) => project.edit('../rates/gl.xml', '"0"', '"2"'),
  'a new file that takes precedence': (project) => project.write('tables/zones.csvm', 'zone,rate\n1,5\n'),
  'an import of a file in a folder that does not exist': (project) => project.addToAcme('/new/folder/duty', 'DUTY'),
  'the creation of that file': (project) => project.write('new/folder/duty.xml', constant('DUTY', 4)),
  'the deletion of a file': (project) => project.remove('tables/zones.csvm'),
};

/** What a mode shows while the rater does not compile. */
export const FAILED = 'failed';

export async function premiumIn(code) {
  return (await loadModule(code)).default(INPUT).premium;
}

export function freshBuild(project) {
  return compile(project.path('suppliers/acme.xml'), { root: project.root });
}

export async function freshOutcome(project) {
  const { code } = await freshBuild(project);
  return code === undefined ? FAILED : premiumIn(code);
}
