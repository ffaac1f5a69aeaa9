import { SourceMap } from 'node:module';
import { describe, expect, test, vi } from 'vitest';
import { startDevServer } from './dev-server.ts';
import { constant, createProject, INPUT, PREMIUM, until } from './project.ts';

const ENTRY = `import rater from './suppliers/acme.xml'; export const premium = rater(${JSON.stringify(INPUT)}).premium;`;

describe.each([
  ['ssrLoadModule', {}, (server, url) => server.ssrLoadModule(url)],
  ['ssrLoadModule without HMR', { server: { hmr: false } }, (server, url) => server.ssrLoadModule(url)],
  ['the module runner', {}, (server, url) => server.environments.ssr.runner.import(url)],
])('SSR by %s', (_, config, load) => {
  test('sees each edit, and recovers from errors', async () => {
    const project = createProject({ 'entry.js': ENTRY });
    project.addToAcme('/common/tax', 'TAX');
    const { server } = await startDevServer(project, config);
    const gives = (premium) => until(async () => expect((await load(server, '/entry.js')).premium).toBe(premium));
    const fails = (part) => until(() => expect(load(server, '/entry.js')).rejects.toThrow(part));

    await fails('/common/tax');
    project.write('common/tax.xml', constant('TAX', 0));
    await gives(PREMIUM);
    project.edit('tables/zones.csv', '\n1,2\n', '\n1,3\n');
    await gives(PREMIUM + 100);
    project.edit('suppliers/acme.xml', 'name="FEE"', 'name="FEES"');
    await fails('`FEES` is not defined');
    project.edit('suppliers/acme.xml', 'name="FEES"', 'name="area"');
    await gives(407);
  });
});

test("the module runner's bindings follow an edit", async () => {
  const project = createProject();
  const { server } = await startDevServer(project);
  const { rater, subscribe } = await server.environments.ssr.runner.import('/main.js');
  const listener = vi.fn();
  subscribe(listener);
  project.edit('common/risk.xml', 'value="25"', 'value="26"');
  await until(() => expect(listener).toHaveBeenCalled());
  expect(rater(INPUT).premium).toBe(PREMIUM + 1);
});

test('a stack trace under SSR lands on the XML line', async () => {
  const { server } = await startDevServer(createProject());
  const { rater } = await server.ssrLoadModule('/main.js');
  const error = await (async () => rater({ area: 9000 }))().catch((thrown) => thrown);
  server.ssrFixStacktrace(error);
  expect(error.stack).toContain('suppliers/acme.xml:11:');
});

test('types are written, and follow an edit', async () => {
  const project = createProject();
  const { server } = await startDevServer(project);
  await server.ssrLoadModule('/main.js');
  await until(() => expect(project.read('suppliers/acme.d.xml.ts')).toContain('Floor area'));
  project.edit('common/risk.xml', 'Floor area', 'Area of all floors');
  await until(() => expect(project.read('suppliers/acme.d.xml.ts')).toContain('Area of all floors'));
});

test('a warning is logged once, with its frame', async () => {
  const project = createProject();
  project.edit('tables/zones.csv', '40,41', '40,1/2');
  const { server, logs } = await startDevServer(project);
  await server.ssrLoadModule('/main.js');
  await server.ssrLoadModule('/suppliers/birch.xml');
  expect(logs).toEqual([expect.stringMatching(/fraction-cell.*tables\/zones\.csv:41:.*40,1\/2/s)]);
});

test('a browser gets a link to the source map, which leads to the XML', async () => {
  const project = createProject();
  const { url } = await startDevServer(project, { base: '/base/' });
  const text = async (address) => (await fetch(address)).text();
  const facade = await text(`${url}suppliers/acme.xml?import`);
  const body = new URL(/import \* as body from "(.*?)"/.exec(facade)[1], url);
  const code = await text(body);
  expect(code).not.toContain('base64');

  const link = new URL(/sourceMappingURL=(.*)/.exec(code)[1], body);
  const map = new SourceMap(JSON.parse(await text(link)));
  const line = code.split('\n').findIndex((text) => text.includes('building is too large') && text.includes('if('));
  const { originalSource, originalLine } = map.findEntry(line, 0);
  expect([new URL(originalSource, link).href, originalLine + 1]).toEqual([`${url}suppliers/acme.xml`, 11]);
});

describe('server.fs', () => {
  const SECRET = constant('SECRET', 987654).replace('<package', '<package program="true"');
  const QUERIES = ['?import', '?import&tame-body', '?import&debug', '?import&xmle', '?import&summary'];
  const answer = async (address) => {
    const response = await fetch(address);
    return `${response.status} ${await response.text()}`;
  };

  test('a package that is not allowed is not served', async () => {
    const project = createProject({ '../secret.xml': SECRET, 'private/secret.xml': SECRET });
    const fs = { allow: [project.root], deny: ['**/private/**'] };
    const { url, server } = await startDevServer(project, { server: { fs } });
    // The server may use it, which must not open it to a browser.
    await server.ssrLoadModule('/private/secret.xml');

    for (const path of [`@fs${project.path('../secret.xml')}`, 'private/secret.xml']) {
      for (const query of QUERIES) expect(await answer(url + path + query)).toMatch(/^403 (?!.*987654)/s);
    }
    expect(await answer(`${url}__tame/`)).not.toContain('secret');
    for (const name of ['private/secret', '_/secret', '..%2Fsecret'])
      expect(await answer(`${url}__tame/${name}`)).toMatch(/^404 /);
  });

  test('nor is a rater that imports a denied file', async () => {
    const project = createProject({ 'private/secret.xml': constant('SECRET', 987654) });
    project.addToAcme('/private/secret', 'SECRET');
    const { url } = await startDevServer(project, { server: { fs: { deny: ['**/private/**'] } } });
    for (const path of [
      'suppliers/acme.xml?import&tame-body',
      'suppliers/acme.xml?import&xmle',
      '__tame/suppliers/acme',
    ])
      expect(await answer(url + path)).toMatch(/^(403|500) (?!.*987654).*server\.fs\.deny/s);
  });
});
