// `node --import unplugin-tame/register`: Node then imports and requires packages with no bundler.
import { createRequire, register } from 'node:module';
import { compileSync } from '../node/compile-sync.ts';
import type { Settings } from '../node/hooks.ts';
import { optionsFromEnvironment, sourceOf } from '../node/source.ts';

const settings: Settings = { cwd: process.cwd(), options: optionsFromEnvironment() };

register('./node-hooks.js', { parentURL: import.meta.url, data: settings });

// Those hooks miss `require`, which is also what tsx makes of an import in a CommonJS package.
const { extensions } = createRequire(import.meta.url);
const fallback = extensions['.xml'] ?? extensions['.js'];
// Not enumerable, or `require('./acme')` would find acme.xml.
Object.defineProperty(extensions, '.xml', {
  configurable: true,
  writable: true,
  value(module: NodeJS.Module & { _compile(code: string, file: string): void }, id: string): void {
    const compiled = compileSync({ ...settings, id, format: 'commonjs' });
    if (compiled) module._compile(sourceOf(compiled, 'commonjs'), id);
    else fallback(module, id);
  },
});
