// What `test` and `run` do alike for `--coverage`.
import { UsageError } from '../errors.ts';
import { writeWhole } from '../io/files.ts';
import { isModuleFile } from '../modules.ts';
import type { Workspace } from '../workspace.ts';
import { Coverage, type CoverageOptions } from './coverage.ts';
import { writeLcov } from './lcov.ts';

/** Nothing unless the options ask for it. */
export function startCoverage({ coverage, lcov }: CoverageOptions, entry = ''): Coverage | undefined {
  if (!coverage && lcov === undefined) return undefined;
  if (isModuleFile(entry)) throw new UsageError('a built module has no coverage: name its source');
  if (lcov !== undefined && /\.(xml|csv[mi]?|xlsx|ya?ml|(nd)?jsonl?)$/i.test(lcov))
    throw new UsageError(`${lcov} is named like a source or a book, which --lcov would replace`);
  return new Coverage();
}

export async function saveLcov(workspace: Workspace, coverage: Coverage, { lcov }: CoverageOptions): Promise<void> {
  if (lcov === undefined) return;
  const text = writeLcov(coverage.items(), (file) => workspace.show(workspace.project.fileAt(file) ?? file));
  await writeWhole(new Map([[workspace.resolve(lcov), text]]), workspace.surroundings.cwd);
}
