import path from 'node:path';
import {
  type Build,
  type Definition,
  Model,
  type Package,
  type Position,
  type Range,
  type Source,
  type Target,
} from '@tame/compiler';
import { getOrCreate, once } from '@tame/util';
import { type Draft, sourceOf } from './draft.ts';
import { CATALOGUE } from './library.ts';
import type { Location } from './location.ts';
import type { Settings } from './settings.ts';

/** A package that is built with all that it imports. */
export interface Entry {
  readonly file: string;
  readonly build: Build;
  readonly isProgram: boolean;
  /** Its YAML files, in order. */
  readonly tests: readonly Source[];
}

const sources = new WeakMap<Package, Source>();

interface Parts {
  readonly settings: Settings;
  readonly drafts: ReadonlyMap<string, Draft>;
  readonly entries: readonly Entry[];
  readonly catalogue: Build;
  /** The folder with the copy of the built-in library. */
  readonly library: string;
  readonly dataFiles: readonly string[];
}

/** A project at one moment. It never changes. */
export class Snapshot {
  readonly settings: Settings;
  readonly drafts: ReadonlyMap<string, Draft>;
  readonly entries: readonly Entry[];
  /** Its tables and lists, imported or not. */
  readonly dataFiles: readonly string[];
  /** Of all its packages, and the whole library. */
  readonly model: Model;
  readonly #library: string;

  constructor({ settings, drafts, entries, catalogue, library, dataFiles }: Parts) {
    this.settings = settings;
    this.drafts = drafts;
    this.entries = entries;
    this.dataFiles = dataFiles;
    this.#library = library;
    const packages = [catalogue, ...entries.map(({ build }) => build)].flatMap((build) => build.model().packages);
    this.model = new Model(packages.filter((view) => view.path !== CATALOGUE.path));
  }

  readonly #byFile = once(() => new Map(this.model.packages.map((view) => [this.fileOf(view), view])));

  packageIn(file: string): Package | undefined {
    return this.#byFile().get(file);
  }

  /** Whether a file is one of its packages or tests. Any other is left alone. */
  has(file: string): boolean {
    return this.packageIn(file) !== undefined || this.#testIn(file) !== undefined;
  }

  #testIn(file: string): Source | undefined {
    return this.entries.flatMap(({ tests }) => tests).find((source) => source.file === file);
  }

  fileOf(view: Package): string {
    return view.file ?? `${this.#library}/${view.path}`;
  }

  /** The text of a package or a test as the editor has it. */
  sourceOf(file: string): Source | undefined {
    const view = this.packageIn(file);
    return (
      this.drafts.get(file)?.source ??
      this.#testIn(file) ??
      (view && getOrCreate(sources, view, () => sourceOf(file, view.text)))
    );
  }

  locate({ file: name, line, column, endLine, endColumn }: Range): Location {
    const view = this.model.packageAt(name);
    const file = view ? this.fileOf(view) : path.posix.join(this.settings.root, name);
    const carry = (position: Position): Position => this.drafts.get(file)?.fromAnalysed(position) ?? position;
    return { file, start: carry({ line, column }), end: carry({ line: endLine, column: endColumn }) };
  }

  /** A position of the editor's, in the text that was analysed. */
  analysedPosition(file: string, position: Position): Position | undefined {
    const draft = this.drafts.get(file);
    return draft ? draft.toAnalysed(position) : position;
  }

  /** What a use in a package names. An extern is defined by each program that has the package, and by no other. */
  definitionsOf(use: Target, user: Package): Definition[] {
    const all = this.model.definitionsOf(use);
    if (use.package !== undefined || all.length < 2) return all;
    const models = this.entries.map(({ build }) => build.model()).filter((model) => model.packageAt(user.path));
    const linked = all.filter((definition) => models.some((model) => model.packageAt(definition.package)));
    return linked.length > 0 ? linked : all;
  }
}
