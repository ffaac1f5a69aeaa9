import type { PackageObject } from '../asg/object.ts';
import { data } from '../diagnostics/catalogue/data.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { type Place, placeInProject } from '../source/source.ts';
import type { Vertex } from './graph.ts';

/**
 * Reports what is wrong with the tables that are read as grids of numbers: those whose constants are used, a `.csvi`,
 * which has no other reading, and the entry, unless it is compiled as an import.
 * A file that only lookups read may hold anything.
 */
export function reportGrids(
  vertices: readonly Vertex[],
  objects: readonly PackageObject[],
  sink: Sink,
  asImport: boolean,
): void {
  const uses = new Map<string, Place>();
  const externs = new Map<string, Place>();
  for (const object of objects) {
    for (const [file, place] of object.tableUses) if (!uses.has(file)) uses.set(file, place);
    for (const { name, node } of object.externs) externs.set(name, node);
  }

  for (const [i, { parsed }] of vertices.entries()) {
    const table = parsed.content.kind === 'package' ? parsed.content.root.detail?.table : undefined;
    if (!table) continue;
    const names = externs.size > 0 ? [...(objects[i]?.interface.symbols.keys() ?? [])] : [];
    const use = uses.get(parsed.id.file) ?? externs.get(names.find((name) => externs.has(name)) ?? '');
    if (!use && table.format !== 'csvi' && (asImport || i < vertices.length - 1)) continue;

    const problems = table.gridProblems();
    const firstError = problems.find(({ message }) => message.severity === 'error');
    for (const problem of problems) {
      const message = table.format === 'csvi' ? problem.message : data.inQueriedTable(problem.message);
      const why = use && problem === firstError ? [{ place: placeInProject(use), text: 'read as numbers here' }] : [];
      sink.add({ ...problem, message, notes: [...problem.notes, ...why] });
    }
  }
}
