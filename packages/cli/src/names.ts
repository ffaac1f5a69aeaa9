import { type Definition, hasValue, type Program, type ProgramView, viewOfProgram } from '@tame/compiler';
import { UserError } from './errors.ts';
import { didYouMean } from './words.ts';
import type { Workspace } from './workspace.ts';

/** What a user means by a name: a value, a class by its `as`, or the premium. */
export function findNamed({ model, entry }: ProgramView, name: string): Definition {
  const [found] = model.named(name);
  if (found) return found;
  if (name === 'premium') throw new UserError(`${entry.path} has no \`yield\`, and so no premium: name a value`);
  const candidates = model.packages.flatMap((each) =>
    each
      .definitions()
      .filter(hasValue)
      .map(({ name }) => name),
  );
  throw new UserError(`the rater has no value or class \`${name}\`${didYouMean(name, candidates)}`);
}

/** Links an entry, and with it the named values, which may be ones that nothing in it uses. */
export async function linkWith(workspace: Workspace, file: string, names: readonly string[]): Promise<Program> {
  const program = await workspace.link(file);
  if (names.length === 0) return program;
  const view = viewOfProgram(program);
  const isLinked = ({ id }: Definition): boolean => view.linked.has(view.find(id)?.id ?? id);
  const missing = names.map((name) => findNamed(view, name)).filter((definition) => !isLinked(definition));
  if (missing.length === 0) return program;
  const own = view.entry
    .definitions()
    .filter((definition) => isLinked(definition) && view.model.named(definition.name).includes(definition));
  return workspace.link(file, { roots: [...own, ...missing].map(({ name }) => name) });
}
