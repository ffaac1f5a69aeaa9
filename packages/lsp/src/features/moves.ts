// Keeps imports right when files or folders are moved.

import path from 'node:path';
import type { Import, Package, Range } from '@tame/compiler';
import { isInside, pathFrom } from '@tame/node';
import { textAt } from '../workspace/location.ts';
import type { Snapshot } from '../workspace/snapshot.ts';
import { type Edit, escapeXml } from './edits.ts';

export interface Move {
  readonly from: string;
  readonly to: string;
}

const stemOf = (file: string): string => file.replace(/\.\w+$/, '');

/** The edits are to the files as they are before the moves. */
export function editsForMoves(snapshot: Snapshot, moves: readonly Move[]): Edit[] {
  const { model, settings } = snapshot;
  const moved = (file: string): string => {
    const move = moves.find(({ from }) => file === from || file.startsWith(`${from}/`));
    return move ? move.to + file.slice(move.from.length) : file;
  };

  const respecified = ({ specifier, package: name }: Import, importer: string): string | undefined => {
    const target = model.packageAt(name ?? '')?.file;
    const isFromRoot = specifier.startsWith('/');
    const folderOf = (file: string): string => (isFromRoot ? settings.root : path.posix.dirname(file));
    // An installed package, or one of the library's, is not where its path leads.
    if (!target || stemOf(target) !== path.posix.join(folderOf(importer), specifier)) return undefined;
    const [folder, stem] = [folderOf(moved(importer)), stemOf(moved(target))];
    if (stem === path.posix.join(folder, specifier)) return undefined;
    if (isFromRoot && isInside(folder, stem)) return `/${pathFrom(folder, stem)}`;
    return pathFrom(path.posix.dirname(moved(importer)), stem);
  };
  const importsIn = (view: Package, file: string): Edit[] =>
    view.imports().flatMap((each) => {
      const specifier = respecified(each, file);
      return specifier === undefined ? [] : replacing(each.range, each.specifier, specifier, snapshot);
    });

  const editable = model.packages.filter(({ file, isLibrary }) => file?.endsWith('.xml') && !isLibrary);
  const imports = editable.flatMap((view) => importsIn(view, snapshot.fileOf(view)));
  return [...imports, ...moves.flatMap((move) => tableNames(snapshot, move))];
}

/** A table is named after its file. */
function tableNames(snapshot: Snapshot, { from, to }: Move): Edit[] {
  const [old, name] = [from, to].map((file) => stemOf(path.posix.basename(file))) as [string, string];
  const view = from.endsWith('.xml') || old === name ? undefined : snapshot.packageIn(from);
  const table = view?.definitions().find(({ kind }) => kind === 'table');
  return (table ? snapshot.model.usesOf(table) : []).flatMap(({ range }) => replacing(range, old, name, snapshot));
}

/** Nothing if other text stands there: it is composed, or is being typed over. */
function replacing(range: Range, old: string, text: string, snapshot: Snapshot): Edit[] {
  const location = snapshot.locate(range);
  const source = snapshot.sourceOf(location.file);
  return source && textAt(location, source) === escapeXml(old) ? [{ location, text: escapeXml(text) }] : [];
}
