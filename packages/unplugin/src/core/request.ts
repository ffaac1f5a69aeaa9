import { withSlashes } from '@tame/node';

/** What an import asks of a package. */
export interface Request {
  readonly file: string;
  readonly kind: 'rater' | 'xmle' | 'summary';
  /** The values to link in place of all that the file defines. */
  readonly only: readonly string[] | undefined;
  readonly debug: boolean;
}

/** The ids that may be packages. esbuild reads this too, so it keeps to what Go's regular expressions have. */
export const XML_ID = /\.xml(\?.*)?$/;

const BUNDLERS_QUERIES = ['raw', 'url', 'inline', 'no-inline', 'worker', 'sharedworker'];

/** The path, and the query with its `?`. */
export function splitId(id: string): [path: string, query: string] {
  const start = id.indexOf('?');
  return start < 0 ? [id, ''] : [id.slice(0, start), id.slice(start)];
}

export function isBundlersQuery(query: string): boolean {
  const params = new URLSearchParams(query);
  return BUNDLERS_QUERIES.some((key) => params.has(key));
}

/** Unknown keys are passed over, since dev servers add their own. */
export function parseRequest(id: string): Request | undefined {
  const [path, query] = splitId(id);
  if (!path.endsWith('.xml') || path.includes('\0') || isBundlersQuery(query)) return undefined;
  const params = new URLSearchParams(query);
  const names = params.getAll('only').flatMap((list) => list.split(','));
  return {
    file: withSlashes(path),
    kind: (['xmle', 'summary'] as const).find((kind) => params.has(kind)) ?? 'rater',
    only: params.has('only') ? names.map((name) => name.trim()).filter(Boolean) : undefined,
    debug: params.has('debug'),
  };
}
