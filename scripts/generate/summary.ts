import path from 'node:path';
import { buildSync, type Metafile } from 'esbuild';
import { licencesIn } from './licences.ts';

/** A module with the Summary Page's script and style sheet as text. The runtime's generated file must exist. */
export function summaryClient(folder: string): string {
  const script = bundle(path.join(folder, 'main.ts'));
  const style = bundle(path.join(folder, 'styles/index.css'));
  return [
    `export const SCRIPT: string = ${JSON.stringify(licenceNotices(script.metafile) + script.text)};`,
    `export const STYLE: string = ${JSON.stringify(style.text)};\n`,
  ].join('\n');
}

function bundle(entry: string): { text: string; metafile: Metafile } {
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
  return { text: outputFiles.map(({ text }) => text).join(''), metafile };
}

/** Every page carries a copy of the libraries in its script, and so must carry their licences. */
function licenceNotices(metafile: Metafile): string {
  return licencesIn(metafile)
    .map(({ name, text }) => `/*! ${name}\n\n${text.replaceAll('*/', '* /')}\n*/\n`)
    .join('');
}
