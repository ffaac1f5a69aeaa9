// Vite would inline a module's map, with the text of every package, into each hot update. A browser gets a link
// instead, and the map is made when a debugger follows it.
import { basename } from 'node:path';
import type { Connect } from 'vite';
import type { Served } from './served.ts';

const KEY = 'tame-map';

/** The link is relative, so that the map's sources are found from the module's own URL. */
export function withMapLink(code: string, { request }: Served, number: number): string {
  return `${code}//# sourceMappingURL=${encodeURIComponent(basename(request.file))}?${KEY}=${number}\n`;
}

export function serveSourceMaps(find: (number: number) => Served | undefined): Connect.NextHandleFunction {
  const link = new RegExp(`\\.xml\\?${KEY}=(\\d+)$`);
  return (request, response, next) => {
    const sourceMap = find(Number(link.exec(request.url ?? '')?.[1]))?.sourceMap;
    if (!sourceMap) return next();
    response.writeHead(200, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
    response.end(JSON.stringify(sourceMap('url')));
  };
}
