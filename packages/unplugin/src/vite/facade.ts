// With hot reload a rater is two modules. The app imports the facade, which never changes. The facade imports the
// body, which is the compiled rater, and accepts its updates, so that they go no further.
import { basename } from 'node:path';
import type { Request } from '../core/request.ts';
import { splitId } from '../core/request.ts';
import { createLive } from './live.ts';

const BODY_KEY = 'tame-body';

/** A page tells the server which raters it has running. */
export const RUNNING_EVENT = 'tame:running';

export function isBody(id: string): boolean {
  return new URLSearchParams(splitId(id)[1]).has(BODY_KEY);
}

/** The same for every spelling of a rater's query. */
export function bodyQuery({ only, debug }: Request): string {
  const keys = [BODY_KEY, ...(debug ? ['debug'] : []), ...(only ? [`only=${only.map(encodeURIComponent)}`] : [])];
  return `?${keys.join('&')}`;
}

export function facadeCode(request: Request, key: string): string {
  const body = JSON.stringify(`./${basename(request.file)}${bodyQuery(request)}`);
  return `import * as body from ${body};
const data = import.meta.hot?.data ?? {};
const live = (data.live ??= (${createLive})(body));
live.update(body);
if (import.meta.hot) {
  import.meta.hot.accept(${body}, (next) => next && live.update(next));
  import.meta.hot.send(${JSON.stringify(RUNNING_EVENT)}, ${JSON.stringify(key)});
}
export const { rater, quote, params, consts, schema } = live.exports;
export const { subscribe } = live;
export default rater;
`;
}
