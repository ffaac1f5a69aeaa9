// Builds the VS Code extension: `npm run vsix [FILE]`. A .vsix is a ZIP file with two manifests. We write it ourselves,
// since the usual tool for that does not run on Node 20.
import { readFileSync } from 'node:fs';
import { writeFiles } from '@tame/node';
import { build } from 'esbuild';
import { strToU8, zipSync } from 'fflate';
import { noticesOf } from './generate/licences.ts';

const FOLDER = 'packages/vscode';
const TYPES = {
  json: 'application/json',
  cjs: 'application/javascript',
  md: 'text/markdown',
  txt: 'text/plain',
  vsixmanifest: 'text/xml',
};

const read = (file: string): string => readFileSync(file, 'utf8');
const manifest = read(`${FOLDER}/package.json`);
const { name, version, publisher, displayName, description, engines, categories, extensionKind } = JSON.parse(manifest);

const { outputFiles, metafile } = await build({
  entryPoints: [`${FOLDER}/src/extension.ts`],
  write: false,
  metafile: true,
  bundle: true,
  minify: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
});

const files = {
  '[Content_Types].xml': `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
${Object.entries(TYPES)
  .map(([extension, type]) => `  <Default Extension=".${extension}" ContentType="${type}" />\n`)
  .join('')}</Types>
`,
  'extension.vsixmanifest': `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}" />
    <DisplayName>${displayName}</DisplayName>
    <Description xml:space="preserve">${description}</Description>
    <Categories>${categories}</Categories>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${engines.vscode}" />
      <Property Id="Microsoft.VisualStudio.Code.ExtensionKind" Value="${extensionKind}" />
    </Properties>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code" /></Installation>
  <Dependencies />
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true" />
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true" />
    <Asset Type="Microsoft.VisualStudio.Services.Content.License" Path="extension/LICENSE.txt" Addressable="true" />
  </Assets>
</PackageManifest>
`,
  // The bundle is CommonJS, and VS Code would take it for an ES module by the workspace's `type`.
  'extension/package.json': JSON.stringify({ ...JSON.parse(manifest), type: undefined }, null, 2),
  'extension/README.md': read(`${FOLDER}/README.md`),
  'extension/LICENSE.txt': read('LICENSE'),
  'extension/THIRD-PARTY-NOTICES.txt': noticesOf(metafile),
  'extension/extension.cjs': outputFiles[0]?.text ?? '',
};

const output = process.argv[2] ?? `${name}-${version}.vsix`;
const zipped = zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));
await writeFiles(new Map([[output, zipped]]));
console.log(output);
