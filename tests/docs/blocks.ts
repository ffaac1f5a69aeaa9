import { pkg } from '../support/raters.ts';

const FENCED = /^( *)(`{3,})(.*)\n([\s\S]*?)^\1\2$/gm;
const IMPORT = /<import package=[^>]*>\s*/g;
const YIELD = /<yield>[\s\S]*<\/yield>/;

/** The fenced blocks of a page. Each word after the language is an option: `name` or `name=value`. */
export function blocksOf(markdown) {
  return [...markdown.matchAll(FENCED)].map(({ 1: indent, 3: info, 4: text, index }) => {
    const [language, ...words] = info.trim().split(/\s+/);
    return {
      language,
      options: Object.fromEntries(words.map((word) => [...word.split('='), true])),
      text: text.replace(new RegExp(`^${indent}`, 'gm'), ''),
      line: markdown.slice(0, index).split('\n').length,
    };
  });
}

/** A page without its fenced blocks. */
export function proseOf(markdown) {
  return markdown.replace(FENCED, '');
}

/** Whether some XML is a whole file, whose root declares the namespaces. */
export function isWhole(xml) {
  return /^\s*(<\?.*?\?>\s*|<!--.*?-->\s*)*<[^>]*\sxmlns/s.test(xml);
}

export function splitImports(fragment) {
  return { imports: (fragment.match(IMPORT) ?? []).join(''), body: fragment.replace(IMPORT, '') };
}

/** Adds a fragment to a package, as a reader would: imports with the imports, and a `yield` in place of the old one. */
function insert(whole, fragment) {
  const { imports, body } = splitImports(fragment);
  const kept = YIELD.test(body) ? whole.replace(YIELD, '') : whole;
  const last = [...kept.matchAll(IMPORT)].at(-1);
  const at = last.index + last[0].length;
  return kept.slice(0, at) + imports + kept.slice(at).replace('</package>', () => `${body}</package>`);
}

/** Makes the change that a block asks for in `files`, and gives the name of the file, if any. */
export function applyBlock(files, { language, options: { file, into }, text }) {
  if (file) files[file] = language === 'xml' && !isWhole(text) ? insert(pkg(''), text) : text;
  if (into) files[into] = insert(files[into], text);
  return file ?? into;
}
