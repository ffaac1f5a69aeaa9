// What the other workspaces use. Only `public.ts` is published.

export { isEligibility } from './asg/classes/eligibility.ts';
export type { Class, Constant, Member, Param, Rate, Test, Type, Unit } from './asg/definition.ts';
export {
  type Call,
  debugKey,
  type Expr,
  isGlobal,
  type Local,
  type Query,
  subexpressions,
} from './asg/expression.ts';
export type { PackageObject } from './asg/object.ts';
export { constantValue, dimensionOf } from './asg/shapes.ts';
export { isWorthDoubting, markOf } from './data/cells/marks.ts';
export { type DecimalMark, isDoubtful, type Notation, numeralOf, readNumber, usualMark } from './data/cells/number.ts';
export { looseName } from './data/index.ts';
export { splitExcerpt } from './diagnostics/excerpt.ts';
export { formatFrame, printable } from './diagnostics/render.ts';
export { Sink } from './diagnostics/sink.ts';
export { closest } from './diagnostics/suggest.ts';
export { emitDeclarations } from './emit/declarations.ts';
export { emitDot, emitPackageDot } from './emit/dot.ts';
export { tableModule } from './emit/js/parts.ts';
export type { TableData } from './emit/js/print/declarations.ts';
export { emitModule, type ModuleOptions } from './emit/module.ts';
export { emitXmle } from './emit/xmle.ts';
export { emitXmli } from './emit/xmli.ts';
export { emitXmlo } from './emit/xmlo.ts';
export type { Program } from './link/program.ts';
export type { Roots } from './link/roots.ts';
export { hasValue, Model } from './model/model.ts';
export type { Package } from './model/package.ts';
export * from './model/portable.ts';
export { type Origin, type ProgramView, viewOfProgram } from './model/program.ts';
export { type ElementSyntax, type NameKind, syntaxOf } from './model/syntax.ts';
export type * from './model/view.ts';
export { OPERATORS } from './nir/operators.ts';
export * from './public.ts';
export { fileSystemHost } from './session/host.ts';
export { EXTENSIONS } from './session/layout.ts';
export { type Build, Project } from './session/project.ts';
export { roleOfFile } from './session/roles.ts';
export { decodeData } from './source/decode.ts';
export type { Place, Position, Range } from './source/source.ts';
export { placeInProject } from './source/source.ts';
export { CMATCH, GUIDED_FLAG, type PackageId, type Sym, YIELD } from './symbols/symbol.ts';
export { getOrCreate, groupBy, memoize } from './util/collections.ts';
export { attribute, attributeEntries, collapseSpace, type Element, NAMESPACE } from './xir/element.ts';
export { readXml } from './xir/parse.ts';
