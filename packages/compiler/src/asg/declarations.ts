import { definitions } from '../diagnostics/catalogue/definitions.ts';
import { names } from '../diagnostics/catalogue/names.ts';
import { templates } from '../diagnostics/catalogue/templates.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { isDefinition, type Kind } from '../nir/kinds.ts';
import { HOLDS, type Node } from '../nir/node.ts';
import type { Place } from '../source/source.ts';
import { CLASS_PREFIX, defaultYields, namingAttribute, type Sym, YIELD } from '../symbols/symbol.ts';
import { holdsParam } from '../symbols/unknown.ts';
import { attribute, atValue } from '../xir/element.ts';
import { childrenThat } from './children.ts';
import { checkExtern } from './externs.ts';
import type { Scope } from './scope.ts';

export function placeOfName(symbol: Sym): Place {
  return atValue(symbol.node, namingAttribute(symbol));
}

export function reportDuplicate(symbol: Sym, first: Sym, sink: Sink): void {
  const classes = [first, symbol].map(({ parent }) => (parent ?? '').slice(CLASS_PREFIX.length));
  const isDerived = symbol.type === 'cgen' && first.type === 'cgen' && (symbol.isGenerated || first.isGenerated);
  // What comes with a duplicate function or class is no further mistake.
  if (
    (symbol.type === 'lparam' && symbol.node.source !== first.node.source) ||
    (isDerived && classes[0] === classes[1])
  )
    return;
  const duplicate = symbol.name === YIELD ? names.twoYields() : names.duplicate(symbol.bareName);
  const message = isDerived ? names.clashingYields(classes, symbol.name) : duplicate;
  sink.report(message, placeOfName(symbol), { place: placeOfName(first), text: 'first defined here' });
}

/** Enters a package's symbols in its scope. Gives its externs. Of two definitions of a name, the first stands. */
export function declareSymbols(root: Node, symbols: readonly Sym[], scope: Scope): Sym[] {
  childrenThat(root, (kind) => kind === 'import', scope.sink);
  checkNamed(root, scope);
  excuseFailures(root, scope);

  const externs: Sym[] = [];
  for (const symbol of symbols) {
    checkForUnsetParam(symbol, scope.sink);
    const first = scope.own.get(symbol.name);
    if (symbol.isExtern) {
      if (!scope.externs.has(symbol.name)) scope.externs.set(symbol.name, symbol);
      if (checkExtern(symbol, scope)) externs.push(symbol);
    } else if (first) reportDuplicate(symbol, first, scope.sink);
    else scope.own.set(symbol.name, symbol);
  }
  return externs;
}

function checkForUnsetParam(symbol: Sym, sink: Sink): void {
  if (symbol.isGenerated || !holdsParam(symbol.name)) return;
  const name = symbol.bareName;
  const message = name.startsWith('@')
    ? templates.unsetParam(name, 'the name of a definition')
    : templates.unsetInName(name);
  sink.report(message, placeOfName(symbol));
}

const NAMING_ATTRIBUTE: Partial<Record<Kind, string>> = { rate: 'yields', classify: 'as' };

/** Reports definitions without a name, which made no symbol. */
function checkNamed(node: Node, scope: Scope): void {
  for (const child of node.children) {
    if (!(child.holds & HOLDS.definition)) continue;
    const naming = NAMING_ATTRIBUTE[child.kind] ?? 'name';
    // A template declares an optional extern by leaving its name empty.
    const isOptional = child.kind === 'extern' && child.origin !== undefined;
    if (isDefinition(child.kind) && !isOptional && scope.required(child, naming) === '') {
      scope.sink.report(definitions.emptyName(child.tag, naming), child);
    }
    if (child.kind !== 'template') checkNamed(child, scope);
  }
}

function excuseFailures(node: Node, scope: Scope): void {
  if (!(node.holds & HOLDS.failure)) return;
  for (const child of node.children) excuseFailures(child, scope);
  if (node.kind !== 'invalid') return;
  const isApplication = node.detail?.template !== undefined;
  for (const naming of ['yields', 'generates', 'into', 'as', ...(isApplication ? [] : ['name'])]) {
    const name = attribute(node, naming);
    for (const derived of name ? [name, `_${name}`, defaultYields(name)] : []) scope.excused.add(derived);
  }
}
