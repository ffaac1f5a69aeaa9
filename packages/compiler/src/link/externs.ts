import { matchesIn } from '../asg/classes/groups.ts';
import { placeOfName } from '../asg/declarations.ts';
import type { PackageObject } from '../asg/object.ts';
import { classes } from '../diagnostics/catalogue/classes.ts';
import { linking } from '../diagnostics/catalogue/linking.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { FACTS } from '../symbols/facts.ts';
import type { Sym } from '../symbols/symbol.ts';
import { getOrCreate } from '../util/collections.ts';
import { atValue } from '../xir/element.ts';
import type { SymbolTable } from './table.ts';

function fieldsThatMustAgree({ type }: Sym): string[] {
  if (type === 'class' || type === 'cgen') return ['type', 'dim'];
  if (type === 'tpl') return ['type'];
  return type === 'rate' || type === 'type' ? ['type', 'dtype'] : ['type', 'dim', 'dtype'];
}

/** Holds each extern against its definition, or else against its first declaration, whether it is linked or not. */
export function checkExterns(packages: readonly PackageObject[], table: SymbolTable, sink: Sink): void {
  const firstDeclarations = new Map<string, Sym>();
  for (const object of packages) {
    for (const extern of object.externs) {
      const other = table.find(extern.name)?.symbol ?? getOrCreate(firstDeclarations, extern.name, () => extern);
      const read = (symbol: Sym, field: string): string | undefined => FACTS.get(field)?.(symbol);
      // A definition whose type is unknown has been reported already.
      const field = fieldsThatMustAgree(extern).find(
        (name) => read(other, name) !== undefined && read(extern, name) !== read(other, name),
      );
      if (field) {
        const note = { place: placeOfName(other), text: other.isExtern ? 'declared here' : 'defined here' };
        sink.report(
          linking.externMismatch(extern.bareName, field, read(extern, field), read(other, field)),
          atValue(extern.node, field),
          note,
        );
      } else if (other.type === 'cgen' && other.dim > other.realDim) reportMatchesOn(extern, object, sink);
    }
  }
}

/** The package took the declared dimension of an overstated class for its real one. */
function reportMatchesOn(extern: Sym, { units }: PackageObject, sink: Sink): void {
  for (const { definition } of units) {
    const matches = definition?.kind === 'class' && !definition.copyOf ? matchesIn(definition.body) : [];
    for (const { subject, node } of matches) {
      if (subject === extern) sink.report(classes.overstated(extern, 'the subject of a match'), atValue(node, 'on'));
    }
  }
}
