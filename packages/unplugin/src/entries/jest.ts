// A transformer for Jest.
import { createHash } from 'node:crypto';
import { withoutStack } from '../core/messages.ts';
import type { Compiled } from '../node/compile.ts';
import { compileSync } from '../node/compile-sync.ts';
import type { Options as PluginOptions } from '../options.ts';

export type Options = Omit<PluginOptions, 'xmle'>;

/** What we use of Jest's `TransformOptions`. */
export interface TransformOptions {
  readonly config: { readonly rootDir: string };
  readonly configString: string;
  readonly instrument: boolean;
  readonly supportsStaticESM: boolean;
}

export interface Transformer {
  getCacheKey(source: string, file: string, jest: TransformOptions): string;
  process(source: string, file: string, jest: TransformOptions): { code: string };
}

function createTransformer(options: Options = {}): Transformer {
  const compile = (
    source: string,
    id: string,
    jest: TransformOptions,
  ): Pick<Compiled, 'warnings'> & { code: string } => {
    const format = jest.supportsStaticESM ? 'module' : 'commonjs';
    const compiled = compileSync({ id, cwd: jest.config.rootDir, options, format });
    // Other XML is its text.
    const text = `${format === 'module' ? 'export default' : 'module.exports ='} ${JSON.stringify(source)};\n`;
    if (compiled?.error) throw withoutStack(compiled.error);
    return { code: compiled?.code ?? text, warnings: compiled?.warnings ?? [] };
  };
  return {
    // The key is the rater itself, so it holds all that decides one.
    getCacheKey(source, file, jest) {
      const parts = [file, jest.configString, jest.instrument, compile(source, file, jest).code];
      return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
    },
    process(source, file, jest) {
      const { code, warnings } = compile(source, file, jest);
      for (const warning of warnings) console.warn(warning);
      return { code };
    },
  };
}

const factory: { createTransformer(options?: Options): Transformer } = { createTransformer };

export { factory as default, factory as 'module.exports' };
