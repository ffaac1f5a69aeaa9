// With hot reload a rater is two modules. The app imports the facade, which never changes. The facade imports the
// body, which is the compiled rater, and accepts its updates. It passes one on to its importers if nobody subscribes.
import { basename } from 'node:path';
import { type Request, splitId } from '../core/request.ts';
import { createLive } from './live.ts';
import type { SignalSource } from './signals.ts';

export const BODY_KEY = 'tame-body';

/** A page tells Vite's dev server which raters it has running. */
export const RUNNING_EVENT = 'tame:running';

/** For each interface of hot replacement, the code that makes `live` and keeps it up to date. */
const DIALECTS = {
  vite: (body: string, key: string) => `const data = import.meta.hot?.data ?? {};
const live = (data.live ??= createLive(body, signals));
if (import.meta.hot) {
  // Only a module that accepts itself may pass an update on.
  import.meta.hot.accept();
  import.meta.hot.accept(${body}, (next) => next && !live.update(next) && import.meta.hot.invalidate());
  import.meta.hot.send(${JSON.stringify(RUNNING_EVENT)}, ${JSON.stringify(key)});
}`,
  webpack: (body: string) => `const live = import.meta.webpackHot?.data?.live ?? createLive(body, signals);
if (import.meta.webpackHot) {
  import.meta.webpackHot.dispose((data) => { data.live = live; });
  import.meta.webpackHot.accept(${body}, () => live.update(body) || import.meta.webpackHot.invalidate());
}`,
};

export function isBody(id: string): boolean {
  return new URLSearchParams(splitId(id)[1]).has(BODY_KEY);
}

/** Whether an import gets a facade, where there is hot reload. */
export function wantsFacade(id: string, { kind }: Request): boolean {
  return kind === 'rater' && !isBody(id);
}

/** The same for every spelling of a rater's query. */
export function bodyId({ file, only, debug }: Request): string {
  const keys = [BODY_KEY, ...(debug ? ['debug'] : []), ...(only ? [`only=${only.map(encodeURIComponent)}`] : [])];
  return `${file}?${keys.join('&')}`;
}

export function facadeCode(
  request: Request,
  dialect: keyof typeof DIALECTS,
  signals: readonly SignalSource[] = [],
): string {
  const body = JSON.stringify(`./${basename(bodyId(request))}`);
  return `import * as body from ${body};
${signals.map(({ module }, i) => `import * as framework${i} from '${module}';`).join('')}
const signals = [${signals.map(({ create }, i) => `(${create})(framework${i})`)}];
const createLive = ${createLive};
${DIALECTS[dialect](body, bodyId(request))}
live.update(body);
export const { rater, quote, params, consts, schema } = live.exports;
export const { subscribe } = live;
export default rater;
`;
}
