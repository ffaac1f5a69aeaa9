import type { Rate, Unit } from '../asg/definition.ts';
import type { Display, Worksheet } from '../asg/maps/entry.ts';
import type { PackageObject } from '../asg/object.ts';
import { maps } from '../diagnostics/catalogue/maps.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { isValue, type Sym, YIELD } from '../symbols/symbol.ts';
import { unknownName } from '../symbols/unknown.ts';
import { postOrder } from '../util/graph.ts';
import { atValue } from '../xir/element.ts';
import type { LinkedWorksheet, LoadedPackage } from './program.ts';
import type { SymbolTable } from './table.ts';

/** Finds the rates that a worksheet displays. `subject` is the package that it names. */
export function linkWorksheet(
  worksheet: Worksheet,
  subject: LoadedPackage,
  table: SymbolTable,
  linked: readonly Unit[],
  sink: Sink,
): LinkedWorksheet {
  const objects = new Map(postOrder([subject], ({ imports }) => imports).map(({ object }) => [object.id.file, object]));
  const rateOf = (symbol: Sym): Rate | undefined => {
    const defined = symbol.isExtern ? table.find(symbol.key)?.symbol : symbol;
    const name = defined?.type === 'gen' ? defined.parent : defined?.name;
    return rateIn(objects.get(defined?.owner.file ?? ''), name) ?? asRate(table.find(name ?? ''));
  };

  const displays = worksheet.displays.map((display) => {
    const symbol = displayedSymbol(display, subject.object, sink);
    const rate = symbol && rateOf(symbol);
    const unit = table.find(rate?.symbol.key ?? symbol?.parent ?? display.name);
    if (symbol && !(unit && linked.includes(unit)))
      sink.report(maps.unlinkedDisplay(display.name), atValue(display.element, 'name'));
    return { display, rate: display.isCollapsed ? undefined : rate };
  });
  return { displays, yield: rateIn(subject.object, YIELD), expands: worksheet.expands };
}

function asRate(unit: Unit | undefined): Rate | undefined {
  return unit?.definition?.kind === 'rate' ? unit.definition : undefined;
}

function rateIn(object: PackageObject | undefined, name: string | undefined): Rate | undefined {
  return asRate(object?.units.find(({ symbol }) => symbol.name === name));
}

function displayedSymbol(
  { name, element, isCollapsed }: Display,
  { visible }: PackageObject,
  sink: Sink,
): Sym | undefined {
  const symbol = visible.find(name);
  if (symbol && (symbol.type === 'rate' || symbol.type === 'gen' || (isCollapsed && isValue(symbol)))) return symbol;
  if (symbol) sink.report(maps.notDisplayable(name), atValue(element, 'name'));
  else sink.add(unknownName('value', name, atValue(element, 'name'), visible));
  return undefined;
}
