// `unplugin-tame/compiler`. Whatever is exported here must keep working in every release.
export type { Diagnostic, Label, WarningLevel } from './diagnostics/diagnostic.ts';
export { formatDiagnostic } from './diagnostics/render.ts';
export type { Host } from './session/host.ts';
export type { Options } from './session/project.ts';
export { compile, createSession, type Result, type Session, type SourceMap } from './session/session.ts';
