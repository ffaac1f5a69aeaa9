import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';

/** A module with the Summary Page's script and style sheet as text. The runtime's generated file must exist. */
export function summaryClient(folder: string): string {
  const script = bundle(path.join(folder, 'main.ts'));
  const style = bundle(path.join(folder, 'styles/index.css'));
  return [
    `export const SCRIPT: string = ${JSON.stringify(licenceNotices(script.inputs) + script.text)};`,
    `export const STYLE: string = ${JSON.stringify(style.text)};\n`,
  ].join('\n');
}

function bundle(entry: string): { text: string; inputs: string[] } {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: 'iife',
    // The first versions with both MathML and the CSS that the page uses.
    target: ['chrome111', 'firefox115', 'safari16.4'],
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  return { text: outputFiles.map(({ text }) => text).join(''), inputs };
}

/** Every page carries a copy of the libraries in its script, and so must carry their licences. */
function licenceNotices(inputs: readonly string[]): string {
  const libraries = new Set(inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  return [...libraries]
    .sort()
    .map((library) => {
      const licence = readdirSync(library).find((file) => /^licen[cs]e/i.test(file));
      if (!licence) throw new Error(`${library} has no licence file to embed in the Summary Page.`);
      const text = readFileSync(path.join(library, licence), 'utf8').trim().replaceAll('*/', '* /');
      return `/*! ${path.basename(library)}\n\n${text}\n*/\n`;
    })
    .join('');
}
