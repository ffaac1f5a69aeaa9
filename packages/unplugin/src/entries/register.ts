// `node --import unplugin-tame/register`: Node then imports and requires packages with no bundler.
import module from 'node:module';
import { compileSync } from '../node/compile-sync.ts';
import { loadSync } from '../node/hooks-sync.ts';
import { optionsFromEnvironment, type Settings, sourceOf } from '../node/source.ts';

const settings: Settings = { cwd: process.cwd(), options: optionsFromEnvironment() };

// Node 26 deprecates `register`. Before that, the newer hooks do not mix well with other tools' older ones.
if (Number.parseInt(process.versions.node, 10) >= 26)
  Reflect.get(module, 'registerHooks')({ load: loadSync.bind(undefined, settings) });
else module.register('./node-hooks.js', { parentURL: import.meta.url, data: settings });

// Those hooks miss `require`, which is also what tsx makes of an import in a CommonJS package.
const { extensions } = module.createRequire(import.meta.url);
const fallback = extensions['.xml'] ?? extensions['.js'];
// Not enumerable, or `require('./acme')` would find acme.xml.
Object.defineProperty(extensions, '.xml', {
  configurable: true,
  writable: true,
  value(required: NodeJS.Module & { _compile(code: string, file: string): void }, id: string): void {
    const compiled = compileSync({ ...settings, id, format: 'commonjs' });
    if (compiled) required._compile(sourceOf(compiled, 'commonjs'), id);
    else fallback(required, id);
  },
});
