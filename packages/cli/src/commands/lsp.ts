import { EXIT } from '../errors.ts';
import type { Workspace } from '../workspace.ts';

/** The server keeps the process running, and ends it. It is loaded only here, so that no other command pays for it. */
export async function lsp(workspace: Workspace): Promise<number> {
  const { root, core } = workspace.options;
  const { serve } = await import('@tame/lsp');
  serve({
    root: root && workspace.root,
    core: core === undefined || core === 'builtin' ? core : workspace.locate(core),
  });
  return EXIT.ok;
}
