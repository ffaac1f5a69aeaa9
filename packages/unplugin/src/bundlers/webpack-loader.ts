// webpack wants a loader in a file of its own. This one only calls back into the plugin, which has the state.
import type { LoaderContext } from 'webpack';
import type { RawSourceMap } from '../core/render.ts';

export type Context = LoaderContext<LoaderOptions>;

export interface LoaderOptions {
  load(context: Context, source: Buffer): Promise<{ code: string | Buffer; map?: RawSourceMap | undefined }>;
}

/** The compiler decodes files itself. */
export const raw = true;

export default function loader(this: Context, source: Buffer): void {
  const done = this.async();
  this.getOptions()
    .load(this, source)
    .then(({ code, map }) => done(null, code, map && { ...map, file: this.resourcePath }), done);
}
