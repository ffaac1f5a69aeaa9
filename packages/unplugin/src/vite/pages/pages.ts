import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pathFrom, realPathOf, withSlashes } from '@tame/node';
import { surveyProject } from '@tame/node/survey';
import { formatAll } from '../../core/messages.ts';
import { confined } from '../../core/paths.ts';
import type { Projects } from '../../core/projects.ts';
import { summaryOf } from '../../core/render.ts';
import { splitId } from '../../core/request.ts';
import type { Resolver } from '../../core/resolve.ts';
import { type Access, deniedMessage } from '../access.ts';
import { indexPage, problemPage, withRefresh } from './html.ts';

interface PagesContext {
  readonly projects: Projects;
  readonly access: Access;
  readonly resolver: Resolver;
  readonly base: string;
}

interface Page {
  readonly status: number;
  readonly html: string;
  /** The files that it follows. Without them it follows all. */
  readonly files?: ReadonlySet<string>;
}

const FOLDER = '__tame';

/** `/__tame/`: an index of the raters, and the Summary Page of each. */
export class Pages {
  readonly #context: PagesContext;
  /** The pages that are as they were when last sent, by name. The index has the empty name. */
  readonly #fresh = new Map<string, { version: string; files: Page['files'] }>();
  #importedWhenListed = 0;

  constructor(context: PagesContext) {
    this.#context = context;
  }

  onChange(file: string): void {
    for (const [name, { files }] of this.#fresh) if (!files || files.has(file)) this.#fresh.delete(name);
  }

  async handle(request: IncomingMessage, response: ServerResponse, next: () => void): Promise<void> {
    const [path, query] = splitId(request.url ?? '');
    const roots = [`${this.#context.base}${FOLDER}/`, `/${FOLDER}/`];
    const indexUrl = roots.find((root) => `${path}/`.startsWith(root));
    if (!indexUrl || request.method !== 'GET') return next();
    if (!path.startsWith(indexUrl)) return void response.writeHead(302, { Location: indexUrl }).end();

    const name = decoded(path.slice(indexUrl.length));
    if (query === '?version') return send(response, 200, 'text/plain', this.#versionOf(name) ?? '');
    // Noted first, so that a change while the page is being made leaves it stale.
    const state = { version: this.#versionOf(name) ?? randomUUID(), files: undefined as Page['files'] };
    this.#fresh.set(name, state);
    const { status, html, files } = name ? await this.#raterPage(name, indexUrl) : this.#index();
    state.files = files;
    send(response, status, 'text/html', withRefresh(html, state.version));
  }

  #versionOf(name: string): string | undefined {
    if (this.#context.projects.entries.size !== this.#importedWhenListed) this.#fresh.delete('');
    return this.#fresh.get(name)?.version;
  }

  /** A URL is only ever looked up here, never turned into a path. */
  #raters(): Map<string, string> {
    const { projects, access } = this.#context;
    const roots = [...new Set(projects.instances.map(({ root }) => realPathOf(root)))];
    const programs = roots.map(surveyProject).flatMap(({ entries, hasPrograms }) => (hasPrograms ? entries : []));
    const base = projects.commonRoot;
    const files = [...programs.map(withSlashes), ...projects.entries].filter(
      (file) => access.allows(file) && projects.includes(file) && existsSync(file),
    );
    return new Map(files.sort().map((file) => [confined(pathFrom(base, file)).slice(0, -'.xml'.length), file]));
  }

  #index(): Page {
    const { entries } = this.#context.projects;
    this.#importedWhenListed = entries.size;
    const raters = [...this.#raters()].map(([name, file]) => ({ name, isImported: entries.has(file) }));
    return { status: 200, html: indexPage(raters) };
  }

  async #raterPage(name: string, indexUrl: string): Promise<Page> {
    const { projects, access, resolver } = this.#context;
    const problem = (status: number, title: string, text: string): Page => ({
      status,
      html: problemPage(title, text, indexUrl),
    });
    const file = this.#raters().get(name.replace(/\.xml$/, ''));
    if (!file)
      return problem(404, 'No such rater', `${name} is not a program or an imported package that may be served.`);

    const { files, diagnostics, program } = await projects.build({ file, only: undefined }, resolver);
    const denied = access.firstDenied(files);
    if (denied) return problem(403, `${name} cannot be shown`, deniedMessage(denied, projects.root));
    if (!program) return problem(500, `${name} does not compile`, formatAll(diagnostics));
    return { status: 200, html: await summaryOf(program, projects.ownerOf(file).options), files: new Set(files) };
  }
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function send(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'no-store' }).end(body);
}
