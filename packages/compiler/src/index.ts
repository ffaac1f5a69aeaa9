// What the other workspaces use: the project, the view of it, the emitters and diagnostics. Only `public.ts` is
// published. A `Program` and a `PackageObject` are only for handing to an emitter or to `viewOfProgram`.

export type { PackageObject } from './asg/object.ts';
export { splitExcerpt } from './diagnostics/excerpt.ts';
export { formatExcerpts, printable } from './diagnostics/render.ts';
export { closest } from './diagnostics/suggest.ts';
export { emitDeclarations } from './emit/declarations.ts';
export { emitDot, emitPackageDot } from './emit/dot.ts';
export { emitGraphml } from './emit/graphml.ts';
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
export { unusedIn } from './model/unused.ts';
export type * from './model/view.ts';
export * from './public.ts';
export { fileSystemHost } from './session/host.ts';
export { EXTENSIONS } from './session/layout.ts';
export { type Build, Project } from './session/project.ts';
export { roleOfFile } from './session/roles.ts';
export type { Position, Range } from './source/source.ts';
export { NAMESPACE } from './xir/element.ts';
