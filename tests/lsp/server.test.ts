import fs from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { CancellationTokenSource, ErrorCodes, LSPErrorCodes } from 'vscode-languageserver';
import { pkg } from '../support/raters.ts';
import { startEditor } from './editor.ts';
import { PROJECT, read } from './project.ts';

const SMALL = {
  'main.xml': pkg(`<yield>${read('RATE')}</yield>`, { imports: ['/lib/rates'], attributes: 'program="true"' }),
  'lib/rates.xml': pkg('<const name="RATE" value="2" desc="Rate" />'),
};

let editor;
afterEach(() => editor.stop());

const eventually = () =>
  expect.poll(async () => (await editor.problems()).map((problem) => problem.split(' ')[0]), { timeout: 20_000 });
const messages = () =>
  editor.received.flatMap(({ method, message }) => (method === 'window/showMessage' ? message : []));

test('it follows files and folders that change, go and come on disk', async () => {
  editor = await startEditor(SMALL);
  expect(await editor.problems()).toEqual([]);
  editor.save('lib/rates.xml', SMALL['lib/rates.xml'].replace('RATE', 'RATES'));
  await eventually().toEqual(['unknown-name']);
  fs.renameSync(path.join(editor.root, 'lib'), path.join(editor.root, 'old'));
  await eventually().toContain('missing-package');
  editor.save('lib/rates.xml', SMALL['lib/rates.xml']);
  await eventually().toEqual([]);
  editor.save('test/main/new.yml', '- data: { nope: 1 }');
  editor.save('more/broken.xml', pkg('<rate'));
  await eventually().toHaveLength(2);
  for (const name of ['test/main/new.yml', 'more']) fs.rmSync(path.join(editor.root, name), { recursive: true });
  await expect.poll(() => [...editor.published.values()].flat(), { timeout: 20_000 }).toEqual([]);
});

test('unsaved text comes before the disk, even of a file that is not there', async () => {
  editor = await startEditor({ 'main.xml': SMALL['main.xml'] });
  editor.open('lib/rates.xml', SMALL['lib/rates.xml']);
  expect(await editor.problems()).toEqual([]);
  editor.close('lib/rates.xml');
  expect(await editor.problems()).toContain('missing-package main.xml package="[/lib/rates]');
});

test('a byte order mark in the text takes a column of the first line', async () => {
  editor = await startEditor({});
  editor.open(
    'one.xml',
    `\uFEFF${pkg(`<const name="A" value="1" desc="A" /><yield>${read('A')}</yield>`).replace('\n', '')}`,
  );
  const [location] = await editor.ask('definition', editor.at('one.xml', 'value-of name="A|"'));
  expect(editor.show(location)).toBe('one.xml name="[A]');
});

const NESTED = Object.fromEntries(Object.entries(SMALL).map(([name, text]) => [`rating/${name}`, text]));

test.each([
  ['the command line', { args: ['--root', 'rating'] }],
  ['the options of initialize', { settings: { root: 'rating' } }],
  [
    'its configuration',
    { capabilities: { workspace: { configuration: true } }, configuration: { root: 'rating', core: '' } },
  ],
])('the root may come from %s', async (_, options) => {
  editor = await startEditor(NESTED, options);
  expect(await editor.problems()).toEqual([]);
  expect(await editor.ask('definition', editor.at('rating/main.xml', '"R|ATE"'))).toHaveLength(1);
});

test('settings take effect when they change, and a wrong one is named', async () => {
  editor = await startEditor({
    ...SMALL,
    'lib/empty.csv': 'a,b\n',
    'drafts/a.xml': pkg('<nonsense />'),
    'b.xml': pkg(`<yield><c:length-of>${read('EMPTY_RATE_TABLE')}</c:length-of></yield>`, { imports: ['lib/empty'] }),
  });
  const configure = (tame) =>
    editor.connection.sendNotification('workspace/didChangeConfiguration', { settings: { tame } });
  await eventually().toEqual(['empty-table', 'unknown-element']);
  await configure({ exclude: ['drafts/**'], warnings: { 'empty-table': 'off' } });
  await eventually().toEqual([]);
  await configure({ core: 'nowhere', roots: 7 });
  await eventually().toHaveLength(2);
  expect(messages()).toEqual([
    'TAME: the setting `roots` must be package or program.',
    'TAME: nowhere is not a standard library: it has no base.xml.',
  ]);
});

test("a project's own core is the library", async () => {
  editor = await startEditor({
    ...SMALL,
    'main.xml': pkg(`<rate yields="fee">${read('RATE')}</rate>`),
    'rater/core/base.xml': pkg('<const name="RATE" value="2" desc="Rate" />').replace(/<import.*/, ''),
  });
  const [location] = await editor.ask('definition', editor.at('main.xml', '"R|ATE"'));
  expect(editor.show(location)).toBe('rater/core/base.xml name="[RATE]');
});

test('a client without optional capabilities gets the plain forms', async () => {
  editor = await startEditor(PROJECT, { capabilities: {} });
  const file = 'common/premium.xml';
  expect(editor.initialized.capabilities.renameProvider).toBe(true);
  expect((await editor.ask('hover', editor.at(file, '"FI|RE"'))).contents).toMatchObject({
    kind: 'plaintext',
    value: expect.stringMatching(/^constant/),
  });
  expect(await editor.ask('documentSymbol', editor.at(file, '|'))).toContainEqual(
    expect.objectContaining({ name: 'stampDuty', containerName: 'Charges' }),
  );
  expect(await editor.ask('rename', { ...editor.at(file, '"sca|led"'), newName: 'other' })).toHaveProperty('changes');
  const { textDocument, position } = editor.at(file, '<t:st|amp');
  await editor.ask('workspace/executeCommand', { command: 'tame.expand', arguments: [textDocument.uri, position] });
  expect(messages().at(-1)).toContain('<rate yields="stampDuty">');

  const { position: start } = editor.type(file, 'times="zone"', 'times="zo|n"');
  const [action] = await editor.ask('codeAction', {
    textDocument,
    range: { start, end: start },
    context: { diagnostics: [] },
  });
  expect(editor.published.get('common/templates.xml')[0].message).toContain('premium.xml:6: in this application');
  await editor.ask('workspace/executeCommand', action);
  editor.apply(editor.received.at(-1).edit);
  expect(await editor.problems()).toEqual([]);
  expect((await editor.ask('completion', editor.type(file, '<t:stamp />', '<t:char|'))).items[0].textEdit.newText).toBe(
    't:charge line="',
  );
});

test('a request during a build is answered, unless it is cancelled or its text has changed', async () => {
  editor = await startEditor(PROJECT);
  const params = editor.at('acme.xml', '"prem|Total"');
  const source = new CancellationTokenSource();
  const stale = editor.at('best.xml', '"prem|Total"');
  const asked = [editor.ask('hover', params), editor.ask('hover', params, source.token), editor.ask('hover', stale)];
  source.cancel();
  editor.type('best.xml', '<yield>', '\n<yield>');
  const [answered, cancelled, outdated] = await Promise.all(asked.map((each) => each.catch((error) => error)));
  expect(answered.contents.value).toContain('rate premTotal');
  expect(cancelled.code).toBe(LSPErrorCodes.RequestCancelled);
  if (outdated instanceof Error) expect(outdated.code).toBe(LSPErrorCodes.ContentModified);
  else expect(outdated.range.start.line).toBe(stale.position.line);
});

test('it goes on after bad files and bad requests', async () => {
  editor = await startEditor({
    ...SMALL,
    'noise.xml': Buffer.from([0, 255, 254, 60]),
    'deep.xml': pkg('<section title="a">'.repeat(20_000)),
    'test/main/a.yml': '- '.repeat(20_000),
  });
  const params = editor.at('main.xml', '"R|ATE"');
  await expect(editor.ask('nonsense', params)).rejects.toMatchObject({ code: ErrorCodes.MethodNotFound });
  await expect(editor.ask('hover', {})).rejects.toThrow();
  await expect(editor.ask('workspace/executeCommand', { command: 'tame.expand' })).rejects.toMatchObject({
    code: ErrorCodes.InvalidParams,
  });
  editor.process.stdin.write('Content-Length: 5\r\n\r\n{"a":');
  for (const uri of [
    'untitled:Untitled-1',
    editor.uri('gone.xml'),
    editor.uri('noise.xml'),
    editor.uri('deep.xml'),
    editor.uri('main.xml'),
  ])
    for (const method of ['hover', 'definition', 'completion'])
      expect(await editor.ask(method, { textDocument: { uri }, position: { line: 9999, character: 9999 } })).toBeNull();
  expect(await editor.ask('definition', params)).toHaveLength(1);
});

test('it answers at every stage of typing a package', async () => {
  editor = await startEditor(PROJECT);
  const [file, text] = ['common/premium.xml', PROJECT['common/premium.xml']];
  for (let length = 0; length < text.length; length += 23) {
    editor.change(file, [{ text: text.slice(0, length) }]);
    const params = editor.at(file, `${text.slice(0, length)}|`);
    await Promise.all(['completion', 'hover', 'documentSymbol'].map((method) => editor.ask(method, params)));
  }
  editor.change(file, [{ text }]);
  expect(await editor.problems()).toEqual([]);
});
