import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { type Build, fileSystemHost, Project, type Role, type Source } from '@tame/compiler';
import { decodeData } from '@tame/compiler/cells';
import { isInside, withSlashes } from '@tame/node';
import { testFolderOf } from '@tame/progtest/files';
import { memoize } from '@tame/util';
import { createFilter } from 'unplugin-utils';
import { Disk } from './disk.ts';
import { type Draft, sourceOf } from './draft.ts';
import { CATALOGUE, copyLibrary } from './library.ts';
import type { Settings } from './settings.ts';
import { type Entry, Snapshot } from './snapshot.ts';

const filesOf = memoize((build: Build) => new Set(build.files));

/** Builds every package of a project, each entry again only if a file that it used has changed. */
export class Analyser {
  readonly disk: Disk;
  readonly #settings: Settings;
  readonly #project: Project;
  readonly #includes: (file: string) => boolean;
  readonly #catalogue: string;
  readonly #changed = new Set<string>();
  #drafts: ReadonlyMap<string, Draft> = new Map();
  #builds = new Map<string, Build>();
  #lastEntries: ReadonlySet<string> = new Set();
  readonly #testSources = new Map<string, Source>();

  constructor(settings: Settings, onChange: () => void) {
    const { root, include, exclude } = settings;
    this.#settings = settings;
    this.#includes = createFilter(include, exclude, { resolve: root });
    this.#catalogue = path.posix.join(root, CATALOGUE.path);
    this.disk = new Disk(root, (file) => {
      this.#changed.add(file);
      onChange();
    });
    this.#project = new Project({ ...settings, host: { ...fileSystemHost, readFile: (file) => this.#read(file) } });
  }

  /** The project with these texts in place of its files. Calls must not overlap. */
  async analyse(drafts: ReadonlyMap<string, Draft>): Promise<Snapshot> {
    this.#forgetChanged(drafts);
    const library = await copyLibrary();
    const { roles: saved, testFiles, dataFiles } = this.disk.list();
    const roles = new Map(saved);
    for (const [file, draft] of drafts) if (!file.startsWith(`${library}/`)) roles.set(file, draft.role());
    const tests = [...new Set([...testFiles, ...[...drafts.keys()].filter((file) => file.endsWith('.yml'))])].sort();

    const entries = await this.#buildAll(roles, tests);
    const catalogue = await this.#build(this.#catalogue);
    this.#builds = new Map([...entries.map(({ file, build }) => [file, build] as const), [this.#catalogue, catalogue]]);
    this.#lastEntries = new Set(this.#builds.keys());
    const settings = this.#settings;
    return new Snapshot({ settings, drafts, entries, catalogue, library, dataFiles });
  }

  /** The programs and what has tests, and then whatever those do not reach. */
  async #buildAll(roles: ReadonlyMap<string, Role>, tests: readonly string[]): Promise<Entry[]> {
    const { root } = this.#settings;
    const testFolder = path.posix.join(root, 'test');
    const tested = new Set(
      tests.flatMap((file) => (isInside(testFolder, file) ? file.slice(testFolder.length).split('/')[1] : [])),
    );
    const files = [...roles].flatMap(([file, role]) => (role !== 'other' && this.#includes(file) ? file : []));
    const programs = new Set(files.filter((file) => roles.get(file) === 'program'));
    const nameOf = (file: string): string => path.posix.basename(file, '.xml');
    const programNames = new Set([...programs].map(nameOf));
    const isTested = (file: string): boolean =>
      tested.has(nameOf(file)) &&
      (programs.has(file) || (roles.get(file) === 'library' && !programNames.has(nameOf(file))));

    const wanted = new Set([...programs, ...files.filter(isTested)]);
    const imported = new Set<string | undefined>();
    const entries: Entry[] = [];
    // Those that were entries before come early, as they are likely to reach the others.
    for (const file of new Set([...wanted, ...files.filter((each) => this.#lastEntries.has(each)), ...files])) {
      if (imported.has(file) && !wanted.has(file)) continue;
      const build = await this.#build(file);
      for (const view of build.model().packages) if (view.file !== file) imported.add(view.file);
      const folder = `${withSlashes(testFolderOf(file, root))}/`;
      const own = isTested(file) ? tests.filter((test) => test.startsWith(folder)) : [];
      entries.push({ file, build, isProgram: programs.has(file), tests: await Promise.all(own.map(this.#testSource)) });
    }
    // In a circle of imports each is imported by another, and the first stays.
    const isNeeded = ({ file }: Entry, i: number): boolean =>
      wanted.has(file) || !imported.has(file) || !entries.slice(i + 1).some(({ build }) => filesOf(build).has(file));
    return entries.filter(isNeeded);
  }

  async #build(file: string): Promise<Build> {
    const known = this.#builds.get(file);
    if (known) return known;
    // Requests that need no new analysis are answered between two builds.
    await setImmediate();
    return this.#project.build(file);
  }

  readonly #testSource = async (file: string): Promise<Source> => {
    const read = async (): Promise<string> => {
      const content = (await this.#read(file)) ?? '';
      return typeof content === 'string' ? content : decodeData(content);
    };
    const source = this.#testSources.get(file) ?? sourceOf(file, await read().catch(() => ''));
    this.#testSources.set(file, source);
    return source;
  };

  #read(file: string): ReturnType<Disk['read']> {
    if (file === this.#catalogue) return CATALOGUE.text;
    return this.#drafts.get(file)?.analysed.text ?? this.disk.read(file);
  }

  #forgetChanged(drafts: ReadonlyMap<string, Draft>): void {
    for (const file of [...this.#drafts.keys(), ...drafts.keys()])
      if (this.#drafts.get(file)?.analysed.text !== drafts.get(file)?.analysed.text) this.#changed.add(file);
    this.#drafts = drafts;
    const changed = [...this.#changed];
    this.#changed.clear();
    for (const file of changed) {
      this.#project.invalidate(file);
      this.#testSources.delete(file);
    }
    // The help of an error may name a file that the build did not use.
    const isStale = (build: Build): boolean =>
      changed.some((file) => filesOf(build).has(file)) ||
      (changed.length > 0 && build.diagnostics.some(({ code }) => code.startsWith('unknown-')));
    for (const [entry, build] of this.#builds) if (isStale(build)) this.#builds.delete(entry);
  }
}
