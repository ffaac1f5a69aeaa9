import { type Place, placeInProject } from '@tame/compiler';

/** A node of an explanation, as `tame explain --json` gives it. */
export interface Reason {
  readonly kind: 'rate' | 'class' | 'param' | 'const' | 'calculation' | 'group' | 'row' | 'omitted';
  /** The name of a definition, or a few words for anything else. */
  readonly label: string;
  readonly value?: unknown;
  /** How the value came about, or what it is tested for. */
  readonly note?: string;
  readonly description?: string;
  readonly file?: string;
  readonly line?: number;
  children?: Reason[];
  /** A definition without its children: they are `elsewhere` in the tree, or `beyond` its depth. */
  folded?: 'elsewhere' | 'beyond';
}

/** Where the project's own source has something. What lies wholly in the built-in library has no place to open. */
export function placeOf(place: Place): { file?: string; line?: number } {
  const { source, start } = placeInProject(place);
  return source.isBuiltin ? {} : { file: source.path, line: source.position(start).line };
}

/** A template's body is the same for all that it defines. What tells one from another is at the application. */
export function placeOfDefinition(place: Place): ReturnType<typeof placeOf> {
  return place.origin ? placeOfDefinition(place.origin) : placeOf(place);
}

export function isZero(value: unknown): boolean {
  return Array.isArray(value) ? value.every(isZero) : value === 0;
}

export function omitted(label: string): Reason {
  return { kind: 'omitted', label };
}
