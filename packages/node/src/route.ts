import fs from 'node:fs';
import path from 'node:path';

export interface Route {
  /** Each name that is looked up on the way, as a path in a real folder. A change to any may change where it ends. */
  readonly lookups: readonly string[];
  /** The real path, if there is anything there. */
  readonly end: string | undefined;
}

/** Follows a path as the system would, through links. `known` holds the routes that have been followed before. */
export function routeOf(file: string, known: Map<string, Route>): Route {
  const parent = path.dirname(file);
  if (parent === file) return { lookups: [], end: file };
  const route = known.get(file) ?? extend(routeOf(parent, known), file, known);
  known.set(file, route);
  return route;
}

function extend(above: Route, file: string, known: Map<string, Route>): Route {
  if (above.end === undefined) return above;
  const lookup = path.join(above.end, path.basename(file));
  const lookups = [...above.lookups, lookup];
  // This is what a link that leads to itself will find.
  const deadEnd = { lookups, end: undefined };
  known.set(file, deadEnd);
  try {
    const stats = fs.lstatSync(lookup, { throwIfNoEntry: false });
    if (!stats?.isSymbolicLink()) return { lookups, end: stats && lookup };
    const onward = routeOf(path.resolve(above.end, fs.readlinkSync(lookup)), known);
    return { lookups: [...lookups, ...onward.lookups], end: onward.end };
  } catch {
    return deadEnd;
  }
}
