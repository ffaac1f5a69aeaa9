import { didYouMean, error, quote, quoteAll, warning } from '../message.ts';

export const linking = {
  missingEntry: (path: string) => error('missing-package', `${quote(path)} does not exist`),
  unreadable: (path: string, reason: string) => error('unreadable-file', `${quote(path)} cannot be read: ${reason}`),
  missingPackage: (specifier: string, similar: string | undefined) =>
    error('missing-package', `there is no package ${quote(specifier)}`, didYouMean(specifier, similar)),
  unreadExtension: (specifier: string, file: string, isCase: boolean) =>
    error(
      'missing-package',
      `there is no package ${quote(specifier)}: ${quote(file)} is not read, because of its extension`,
      isCase ? 'write the extension in lower case' : 'save it as `.csv` or `.xlsx`',
    ),
  missingBelowRoot: (specifier: string, folder: string) =>
    error(
      'missing-package',
      `there is no package ${quote(specifier)}`,
      `\`/\` means the root, and there is such a package below ${quote(folder)}: set \`root\` or \`--root\` to that folder, or correct the path`,
    ),
  importCircle: (packages: readonly string[]) =>
    error(
      'import-cycle',
      packages.length === 1 ? `${quoteAll(packages)} imports itself` : `${quoteAll(packages)} import each other`,
      'declare what one of them needs with `extern` instead',
    ),
  hiddenFile: (read: string, hidden: string) =>
    warning(
      'hidden-file',
      `this import reads ${quote(read)}, so ${quote(hidden)} beside it is ignored`,
      'remove or rename the file that is out of date',
    ),
  unused: (kind: 'rate' | 'param' | 'table', name: string) =>
    warning('unused', `the ${kind} ${quote(name)} reaches no premium, decision or returned value`),
  importOfProgram: (specifier: string) =>
    error(
      'import-of-program',
      `${quote(specifier)} is a program, so it cannot be imported`,
      'move what is shared to a library',
    ),
  externMismatch: (name: string, field: string, declared: string | undefined, actual: string | undefined) =>
    error(
      'extern-mismatch',
      `the extern ${quote(name)} has ${quote(`${field}="${declared}"`)}, but elsewhere that is ${quote(actual ?? '')}`,
    ),
  unresolvedExtern: (name: string, user: string) =>
    error(
      'unresolved-extern',
      `no package of the program defines the extern ${quote(name)}, which ${quote(user)} needs`,
    ),
  unknownRoot: (name: string, similar: string | undefined) =>
    error(
      'unknown-name',
      `\`only\` asks for ${quote(name)}, which the program does not define`,
      didYouMean(name, similar),
    ),
};
