// rebuild ROOT ENTRY [CORE]: prints the median milliseconds from an edit to new code.
import { median } from './clock.ts';
import { codeOf, createSession } from './compiler.ts';
import { editOf } from './edit.ts';

const SAVES = 10;

const [root = '', entry = '', core] = process.argv.slice(2);
const session = createSession({ root, core });
const original = codeOf(await session.compile(entry));
const edit = editOf(root);
const times: number[] = [];

for (let save = 1; save <= SAVES; save++) {
  edit.toggle();
  const start = performance.now();
  session.invalidate(edit.file);
  const code = codeOf(await session.compile(entry));
  times.push(performance.now() - start);
  if ((code === original) !== (save % 2 === 0)) throw new Error('The rebuilt code does not follow the edit.');
}
console.log(median(times));
