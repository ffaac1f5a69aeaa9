import { viewOfProgram } from '@tame/compiler';
import { isInside, pathFrom } from '@tame/node';
import { UserError } from '../errors.ts';
import { isModuleFile, loadProgram, loadRater, type RaterModule } from '../modules.ts';
import { linkWith } from '../names.ts';
import type { Workspace } from '../workspace.ts';

interface Side {
  readonly name: 'old' | 'new';
  readonly file: string;
  readonly other: string;
  readonly root: string | undefined;
}

/** `wanted` are names to link too, if the side has them. */
export async function loadSide(outer: Workspace, side: Side, wanted: readonly string[]): Promise<RaterModule> {
  const { name, file } = side;
  if (isModuleFile(file)) return loadRater(outer, file);
  const workspace = workspaceOf(outer, side);
  const { model } = viewOfProgram(await workspace.link(file));

  const borrows = model.packages.some((each) => !each.isLibrary && each.file && isInside(workspace.root, each.file));
  if (workspace === outer && borrows && !isInside(workspace.root, file))
    throw new UserError(`${file} is outside the root, yet imports from it: name its own root with --${name}-root`);
  const computed = wanted.filter((each) => model.named(each).some(({ kind }) => kind !== 'param'));
  return loadProgram(await linkWith(workspace, file, computed), { checks: workspace.options.checks });
}

/** A side that is a copy of the project needs its own root, or its imports would be those of the other side. */
function workspaceOf(workspace: Workspace, { name, file, other, root }: Side): Workspace {
  if (root !== undefined) return workspace.withRoot(root);
  const counterpart = `/${pathFrom(workspace.root, other)}`;
  if (file === other || !`/${pathFrom('/', file)}`.endsWith(counterpart)) return workspace;
  const copy = file.slice(0, -counterpart.length) || '/';
  workspace.terminal.complain('warning', `taking ${workspace.show(copy)} as the ${name} root; --${name}-root sets it`);
  return workspace.withRoot(copy);
}
