import type { Cursor, Definition, Package, Source } from '@tame/compiler';
import type { Snapshot } from '../../workspace/snapshot.ts';
import type { Edit } from '../edits.ts';

/** Text, and the places where the user goes on typing. */
export type Insertion = readonly (string | { readonly stop: number })[];

export interface Suggestion {
  readonly label: string;
  readonly kind: Definition['kind'] | 'element' | 'attribute' | 'word' | 'package';
  readonly definition?: Definition;
  /** By default the label. */
  readonly insertion?: Insertion;
  /** The `package` of the import that it adds. */
  readonly imports?: string;
  readonly edits?: readonly Edit[];
}

/** A suggestion is worked out only if it is among the best. Of equally good matches, the lower group comes first. */
export interface Candidate {
  readonly label: string;
  readonly group: number;
  readonly complete: () => Omit<Suggestion, 'label'>;
}

export const GROUP = { expected: 0, local: 1, own: 2, imported: 3, library: 4, unimported: 5 } as const;

export interface Context {
  readonly snapshot: Snapshot;
  /** As it was when last well-formed. */
  readonly view: Package;
  readonly source: Source;
  readonly cursor: Cursor;
  /** The part of the word that is before the cursor. */
  readonly typed: string;
  readonly matches: (label: string) => boolean;
}

export function plain(labels: readonly string[], kind: Suggestion['kind'], group: number = GROUP.own): Candidate[] {
  return labels.map((label) => ({ label, group, complete: () => ({ kind }) }));
}
