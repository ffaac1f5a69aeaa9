import { compile } from '@tame/compiler';

export const ROOT = '/project';

/** A package around `body`, with the usual prefixes and the base package imported. */
export function pkg(body, { imports = [], attributes = '' } = {}) {
  const paths = ['/rater/core/base', ...imports].map((path) => `<import package="${path}" />`).join('');
  return `<package xmlns="http://www.lovullo.com/rater" xmlns:c="http://www.lovullo.com/calc" xmlns:t="http://www.lovullo.com/rater/apply-template" ${attributes}>${paths}
${body}
</package>`;
}

/** A host over `files`, by their path from the root. It sees later changes to the object. */
export function memoryHost(files) {
  const pathOf = (file) => file.slice(ROOT.length + 1);
  return {
    readFile: (file) =>
      file.startsWith(`${ROOT}/`) && Object.hasOwn(files, pathOf(file)) ? files[pathOf(file)] : undefined,
    readDirectory(directory) {
      const below = Object.keys(files)
        .map((path) => `${ROOT}/${path}`)
        .filter((file) => file.startsWith(`${directory}/`));
      return [...new Set(below.map((file) => file.slice(directory.length + 1).replace(/\/.*/, '/')))];
    },
  };
}

/** Compiles `main.xml` of a project in memory. A string stands for that file alone. */
export function compileFiles(files, options = {}) {
  const host = memoryHost(typeof files === 'string' ? { 'main.xml': files } : files);
  return compile('main.xml', { root: ROOT, host, ...options });
}

export function loadModule(code) {
  return import(/* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
}

export function errorsOf({ diagnostics }) {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

/** Compiles and loads a project in memory. Its errors are thrown. */
export async function loadRater(files, options) {
  const result = await compileFiles(files, options);
  if (!result.code)
    throw new Error(
      errorsOf(result)
        .map(({ message }) => message)
        .join('\n'),
    );
  return loadModule(result.code);
}
