// webpack wants a loader in a file of its own. This one only calls back into the plugin, which has the state.
import type { LoaderContext } from 'webpack';
import type { RawSourceMap } from '../core/render.ts';

export interface Output {
  readonly code: string;
  readonly map?: RawSourceMap | undefined;
}

export interface BridgeOptions {
  load(context: LoaderContext<unknown>): Promise<Output>;
}

/** It answers while pitching, which passes over the loaders that a configuration has for other XML. */
export function pitch(this: LoaderContext<BridgeOptions>): void {
  const done = this.async();
  this.getOptions()
    .load(this)
    .then(({ code, map }) => done(null, code, map && { ...map, file: this.resourcePath }), done);
}

export default (source: string): string => source;
