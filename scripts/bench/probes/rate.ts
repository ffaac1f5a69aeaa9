// rate QUOTES.json EXPECTED.json TARIFF_QUOTES.json ENGINE...: checks every premium, and prints what a quote costs.
// An ENGINE is `zen:FOLDER`, where zen-engine is installed, or `READING:MODULE` for a rater.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { cpuTime } from './clock.ts';

/** What a host reads of each result. */
export type Reading = 'premium' | 'ten' | 'all' | 'quote';

/** Microseconds of CPU time for one quote. The rounds of all the engines take turns, so they meet the same machine. */
export interface Rounds {
  readonly handwritten: number[];
  readonly engines: number[][];
}

type Quote = Record<string, unknown>;
type Pass = (quotes: readonly Quote[], out: Float64Array) => void | Promise<void>;

const ROUNDS = 7;
const ROUND_MILLISECONDS = 100;
const WARM_UP_MILLISECONDS = 500;
const TARIFF = 'scripts/bench/workloads/tariff';

const [quotesFile = '', expectedFile = '', tariffFile = '', ...engines] = process.argv.slice(2);
const read = <T>(file: string): T => JSON.parse(readFileSync(file, 'utf8'));
const [quotes, tariffQuotes, expected] = [
  read<Quote[]>(quotesFile),
  read<Quote[]>(tariffFile),
  read<number[]>(expectedFile),
];
const load = (file: string, copy = '') => import(`${pathToFileURL(file).href}?${copy}`);

/** Each engine gets a loop of its own, as sharing one would keep V8 from inlining any. */
function passOf(name: string, rate: (quote: Quote) => number): Pass {
  const loop = `return (all, out) => { for (let i = 0; i < all.length; i++) out[i] = rate(all[i]); } // ${name}`;
  return new Function('rate', loop)(rate);
}

async function zenPass(folder: string): Promise<Pass> {
  const { ZenEngine } = createRequire(path.resolve(folder, 'index.js'))('@gorules/zen-engine');
  const decision = new ZenEngine().createDecision((await load(`${TARIFF}/zen.mjs`)).graph);
  // All in flight at once, so that the hand-over between threads is not what is measured.
  return async (all, out) =>
    out.set(await Promise.all(all.map(async (quote) => (await decision.evaluate(quote)).result.premium)));
}

async function loadEngine(engine: string): Promise<Pass> {
  const [, kind = '', file = ''] = /^(\w+):(.*)$/s.exec(engine) ?? [];
  if (kind === 'zen') return zenPass(file);
  const module = await load(file, kind);
  const rater = module.rater ?? module.default.rater;
  const names = kind === 'ten' ? Object.keys(rater(quotes[0]).vars) : [];
  const ten = Array.from({ length: 10 }, (_, i) => names[Math.floor((i * names.length) / 10)]);
  const readings: Record<Reading, (quote: Quote) => number> = {
    premium: (quote) => rater(quote).premium,
    ten(quote) {
      const result = rater(quote);
      return ten.every((name) => rater.read(result, name) !== undefined) ? result.premium : Number.NaN;
    },
    all(quote) {
      const { premium, vars, classes } = rater(quote);
      return vars && classes ? premium : Number.NaN;
    },
    quote: (quote) => module.quote(quote).premium,
  };
  return passOf(engine, readings[kind as Reading]);
}

async function timeRound(pass: Pass, all: readonly Quote[], milliseconds: number): Promise<number> {
  const out = new Float64Array(all.length);
  const start = cpuTime();
  let passes = 0;
  // Reading the clock costs as much as many quotes, so batches grow.
  for (let batch = 1; cpuTime() - start < milliseconds; batch = Math.ceil(passes / 8)) {
    for (let i = 0; i < batch; i++, passes++) await pass(all, out);
  }
  return ((cpuTime() - start) * 1000) / (passes * all.length);
}

const byHand = passOf('by hand', (await load(`${TARIFF}/handwritten.mjs`)).premium);
await timeRound(byHand, tariffQuotes, WARM_UP_MILLISECONDS);
const passes: Pass[] = [];
for (const engine of engines) {
  const pass = await loadEngine(engine);
  const out = new Float64Array(quotes.length);
  await pass(quotes, out);
  const wrong = expected.filter((premium, i) => premium !== out[i]).length;
  if (wrong > 0) throw new Error(`${engine} gives ${wrong} wrong premiums.`);
  await timeRound(pass, quotes, WARM_UP_MILLISECONDS);
  passes.push(pass);
}

const rounds: Rounds = { handwritten: [], engines: passes.map(() => []) };
for (let round = 0; round < ROUNDS; round++) {
  rounds.handwritten.push(await timeRound(byHand, tariffQuotes, ROUND_MILLISECONDS));
  for (const [i, pass] of passes.entries()) rounds.engines[i]?.push(await timeRound(pass, quotes, ROUND_MILLISECONDS));
}
console.log(JSON.stringify(rounds));
