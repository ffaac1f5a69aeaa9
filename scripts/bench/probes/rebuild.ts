// rebuild ROOT ENTRY [CORE] [--edit KIND] [--checks LEVEL]: prints the median milliseconds from an edit to new code.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import type { Options } from '@tame/compiler';
import { median } from './clock.ts';
import { codeOf, compile, createSession } from './compiler.ts';
import { addWorksheetAndExtern, type EditKind, textAfter } from './coverage-edits.ts';

const SAVES = 20;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { edit: { type: 'string', default: 'figure' }, checks: { type: 'string' } },
});
const [workload = '', entry = '', core] = positionals;
const kind = values.edit as EditKind;
const root = mkdtempSync(path.join(tmpdir(), 'tame-rebuild-'));

try {
  cpSync(workload, root, { recursive: true });
  const edit = JSON.parse(readFileSync(path.join(root, 'edit.json'), 'utf8'));
  const file = path.join(root, edit.file);
  if (kind === 'worksheet') addWorksheetAndExtern(path.join(root, entry), file);
  const original = readFileSync(file, 'utf8');

  const options = { root, core, checks: values.checks as Options['checks'] };
  const session = createSession(options);
  let code = codeOf(await session.compile(entry));
  const times: number[] = [];
  for (let save = 1; save <= SAVES; save++) {
    writeFileSync(file, textAfter(kind, save, original, edit.from));
    const start = performance.now();
    session.invalidate(file);
    code = codeOf(await session.compile(entry));
    times.push(performance.now() - start);
  }
  if (code !== codeOf(await compile(entry, options))) throw new Error('The rebuilt code is not that of a fresh build.');
  console.log(median(times));
} finally {
  rmSync(root, { recursive: true });
}
