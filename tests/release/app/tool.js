// A tool on the compiler's own interface.
import { readFileSync } from 'node:fs';
import { compile, createSession, formatDiagnostic } from 'unplugin-tame/compiler';
import { use } from './use.js';

const load = ({ code }) => import(`data:text/javascript,${encodeURIComponent(code)}`);
const built = await compile('suppliers/acme.xml', { root: process.cwd(), core: 'builtin', roots: 'package' });
const untidy = (warnings) => compile('drafts/untidy.xml', { warnings, compat: true });
const levelOf = ({ diagnostics }) => diagnostics.find(({ code }) => code === 'empty-cell')?.severity ?? 'none';

let text = readFileSync('drafts/broken.xml', 'utf8').replace('/common/premium', '/rater/core/base');
const session = createSession({ root: '/app', host: { readFile: (file) => (file === '/app/a.xml' ? text : undefined) } });
const broken = await session.compile('a.xml');
text = text.replace('FEES', '#12');
session.invalidate('/app/a.xml');

console.log(
  JSON.stringify({
    ...use(await load(built)),
    readsTable: built.files.some((file) => file.endsWith('/tables/zones.csvm')),
    kinds: [built.xmle, built.dts, built.map.mappings].map((each) => typeof each),
    levels: [await untidy(), await untidy({ 'empty-cell': 'off' }), await untidy({ '*': 'error' })].map(levelOf),
    broken: { hasCode: 'code' in broken && broken.code !== undefined, codes: broken.diagnostics.map(({ code }) => code) },
    showsPlace: formatDiagnostic(broken.diagnostics[0], { colour: false }).includes('a.xml:3'),
    mended: (await load(await session.compile('a.xml'))).default({}).premium,
  }),
);
