import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';

export const REPOSITORY = join(import.meta.dirname, '../..');

/** Acme's premium for it is 100 × 2 from the table, 7 from the template and a fee of 25. */
export const INPUT = { area: 100, zone: 1, roof: [2] };
export const PREMIUM = 232;

/** A folder that is removed after the test. */
export function scratchFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'tame-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** A copy of the fixture with `files` added, in a folder that has room beside it. */
export function createProject(files = {}, folder = 'app') {
  const root = join(scratchFolder(), folder);
  fs.cpSync(join(import.meta.dirname, 'fixture'), root, { recursive: true });
  const project = {
    root,
    path: (name) => join(root, name),
    has: (name) => fs.existsSync(project.path(name)),
    read: (name) => fs.readFileSync(project.path(name), 'utf8'),
    remove: (name) => fs.rmSync(project.path(name), { recursive: true }),
    rename: (from, to) => fs.renameSync(project.path(from), project.path(to)),
    write(name, text) {
      fs.mkdirSync(dirname(project.path(name)), { recursive: true });
      fs.writeFileSync(project.path(name), text);
    },
    edit(name, from, to) {
      expect(project.read(name)).toContain(from);
      project.write(name, project.read(name).replace(from, to));
    },
    /** As editors do: to another file, which then takes the place of this one. */
    editAtomically(name, from, to) {
      project.write(`${name}.new`, project.read(name).replace(from, to));
      project.rename(`${name}.new`, name);
    },
    /** Makes Acme import a package as well, and add its constant to the premium. */
    addToAcme(specifier, name) {
      const text = project
        .read('suppliers/acme.xml')
        .replace('<import package="/map/input" />', `$&<import package="${specifier}" />`)
        .replace('</c:sum>', `<c:value-of name="${name}" />$&`);
      project.write('suppliers/acme.xml', text);
    },
    /** Makes packages of this repository importable, as if they were installed. */
    link(...names) {
      for (const name of names) {
        const link = project.path(`node_modules/${name}`);
        fs.mkdirSync(dirname(link), { recursive: true });
        fs.symlinkSync(
          name === 'unplugin-tame' ? REPOSITORY : join(REPOSITORY, 'node_modules', name),
          link,
          'junction',
        );
      }
    },
  };
  for (const [name, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files }))
    project.write(name, text);
  return project;
}

/** A package that defines one constant. */
export function constant(name, value) {
  return `<package xmlns="http://www.lovullo.com/rater"><const name="${name}" value="${value}" desc="A charge" /></package>`;
}

/** Waits until `check` passes. */
export function until(check) {
  return vi.waitFor(check, { timeout: 30_000, interval: 20 });
}
