import { readFileSync } from 'node:fs';
import path from 'node:path';
import { findPaths } from '@tame/node';
import { transformSync } from 'esbuild';
import { parseAst } from 'rolldown/parseAst';

interface Declaration {
  name: string;
  code: string;
  /** Every identifier that it mentions, other than as a property name. */
  mentions: Set<string>;
  /** The number of params, for a function that the standard library may call. */
  nativeArity?: number;
}

/** A module with each top-level declaration of the runtime as JavaScript text, and the others that it uses. */
export function runtimeHelpers(folder: string): string {
  const declarations = findPaths(folder, '**/*.ts', { ignore: ['**/*.{test,generated}.ts', 'index.ts'] }).flatMap(
    (file) => declarationsOf(path.join(folder, file), path.dirname(file) === 'natives'),
  );

  const names = declarations.map(({ name }) => name);
  const repeated = names.find((name, i) => names.indexOf(name) !== i);
  if (repeated) throw new Error(`The runtime is emitted into one scope, but declares "${repeated}" twice.`);

  const helpers = declarations.map(({ name, code, mentions, nativeArity }) => {
    const uses = names.filter((other) => other !== name && mentions.has(other));
    return [name, { code, uses, nativeArity }];
  });
  return [
    `export type HelperName = ${names.map((name) => `'${name}'`).join(' | ')};`,
    'export interface Helper { code: string; uses: HelperName[]; nativeArity?: number }',
    `export const HELPERS: Readonly<Record<HelperName, Helper>> = ${JSON.stringify(Object.fromEntries(helpers), null, 1)};\n`,
  ].join('\n');
}

function declarationsOf(file: string, holdsNatives: boolean): Declaration[] {
  const { code } = transformSync(readFileSync(file, 'utf8'), { loader: 'ts', target: 'es2022' });
  return parseAst(code).body.flatMap((statement): Declaration[] => {
    if (statement.type === 'ImportDeclaration') return [];
    const exported = statement.type === 'ExportNamedDeclaration';
    const node = exported ? statement.declaration : statement;
    if (!node) return [];
    const common = { code: code.slice(node.start, node.end), mentions: identifiersIn(node, new Set()) };
    if (node.type === 'FunctionDeclaration' && node.id) {
      return [{ name: node.id.name, ...common, ...(holdsNatives && exported && { nativeArity: node.params.length }) }];
    }
    const id = node.type === 'VariableDeclaration' && node.declarations.length === 1 && node.declarations[0]?.id;
    if (id && id.type === 'Identifier') return [{ name: id.name, ...common }];
    throw new Error(`${file}: the runtime may hold only functions and single variables at its top level.`);
  });
}

function identifiersIn(node: unknown, found: Set<string>): Set<string> {
  if (typeof node !== 'object' || node === null) return found;
  const fields = node as Record<string, unknown>;
  if (fields.type === 'Identifier') found.add(String(fields.name));
  for (const [key, child] of Object.entries(fields)) {
    if (fields.computed || (key !== 'property' && key !== 'key')) identifiersIn(child, found);
  }
  return found;
}
