import { type Program, type Sym, YIELD } from '@tame/compiler';
import { UserError } from './errors.ts';
import { didYouMean } from './words.ts';
import type { Workspace } from './workspace.ts';

const NAMED: readonly Sym['type'][] = ['param', 'const', 'rate', 'gen', 'cgen', 'class'];

/** What a user means by a name: a value, a class by its `as`, or the premium. */
export function findNamed(program: Program, name: string): Sym {
  const keys = [name, `:class:${name}`, ...(name === 'premium' ? [YIELD] : [])];
  const found = keys.map((key) => program.find(key)?.symbol).find((symbol) => symbol && NAMED.includes(symbol.type));
  if (found) return found;
  if (name === 'premium')
    throw new UserError(`${program.entry.path} has no \`yield\`, and so no premium: name a value`);
  const candidates = program.packages.flatMap(({ units }) =>
    units.flatMap(({ symbol }) => (NAMED.includes(symbol.type) ? symbol.bareName : [])),
  );
  throw new UserError(`the rater has no value or class \`${name}\`${didYouMean(name, candidates)}`);
}

/** Links an entry, and with it the named values, which may be ones that nothing in it uses. */
export async function linkWith(workspace: Workspace, file: string, names: readonly string[]): Promise<Program> {
  const program = await workspace.link(file);
  const linked = new Set(program.units.map(({ symbol }) => symbol));
  const missing = names.map((name) => findNamed(program, name)).filter((symbol) => !linked.has(symbol));
  if (missing.length === 0) return program;
  const own = [...linked].filter(
    ({ owner, type, key, name }) => owner.file === program.entry.file && NAMED.includes(type) && key === name,
  );
  return workspace.link(file, { roots: [...own, ...missing].map(({ bareName }) => bareName) });
}
