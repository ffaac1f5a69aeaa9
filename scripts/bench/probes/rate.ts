// rate QUOTES.json EXPECTED.json ENGINE: checks every premium of an engine, and prints what a quote costs.
// ENGINE is a rater's module, `handwritten`, or `zen:FOLDER` where zen-engine is installed.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { cpuTime, median } from './clock.ts';

export interface Rating {
  /** CPU nanoseconds for a quote whose premium is read. */
  premium: number;
  /** The same with `vars` and `classes` read. */
  whole?: number;
  /** Milliseconds to load the engine and rate a first quote. */
  first: number;
}

type Quote = Record<string, unknown>;
type Pass = (quotes: readonly Quote[], out: Float64Array) => void | Promise<void>;

const ROUNDS = 5;
const ROUND_MILLISECONDS = 700;

const [quotesFile = '', expectedFile = '', engine = ''] = process.argv.slice(2);
const quotes: Quote[] = JSON.parse(readFileSync(quotesFile, 'utf8'));
const expected: number[] = JSON.parse(readFileSync(expectedFile, 'utf8'));
const load = (file: string) => import(pathToFileURL(file).href);

function passOf(rate: (quote: Quote) => number): Pass {
  return (all, out) => {
    for (let i = 0; i < all.length; i++) out[i] = rate(all[i] as Quote);
  };
}

async function loadEngine(): Promise<{ premium: Pass; whole?: Pass }> {
  const tariff = 'scripts/bench/workloads/tariff';
  if (engine === 'handwritten') return { premium: passOf((await load(`${tariff}/handwritten.mjs`)).premium) };
  if (engine.startsWith('zen:')) {
    const { ZenEngine } = createRequire(path.resolve(engine.slice('zen:'.length), 'index.js'))('@gorules/zen-engine');
    const decision = new ZenEngine().createDecision((await load(`${tariff}/zen.mjs`)).graph);
    // All in flight at once, so that the hand-over between threads is not what is measured.
    return {
      premium: async (all, out) =>
        out.set(await Promise.all(all.map(async (quote) => (await decision.evaluate(quote)).result.premium))),
    };
  }
  const module = await load(engine);
  const rater = module.rater ?? module.default.rater;
  const whole = passOf((quote) => {
    const { premium, vars, classes } = rater(quote);
    return vars && classes ? premium : Number.NaN;
  });
  return { premium: passOf((quote) => rater(quote).premium), whole };
}

async function measure(pass: Pass): Promise<number> {
  const out = new Float64Array(quotes.length);
  await pass(quotes, out);
  const wrong = expected.filter((premium, i) => premium !== out[i]).length;
  if (wrong > 0) throw new Error(`${engine} gives ${wrong} wrong premiums.`);

  const rounds: number[] = [];
  for (let round = 0; round <= ROUNDS; round++) {
    const start = cpuTime();
    let passes = 0;
    // Reading the clock costs as much as many quotes, so batches grow.
    for (let batch = 1; cpuTime() - start < ROUND_MILLISECONDS; batch = Math.ceil(passes / 8)) {
      for (let i = 0; i < batch; i++, passes++) await pass(quotes, out);
    }
    if (round > 0) rounds.push(((cpuTime() - start) * 1e6) / (passes * quotes.length));
  }
  return median(rounds);
}

const start = performance.now();
const passes = await loadEngine();
await passes.premium(quotes.slice(0, 1), new Float64Array(1));
const first = performance.now() - start;
const rating: Rating = {
  first,
  premium: await measure(passes.premium),
  whole: passes.whole && (await measure(passes.whole)),
};
console.log(JSON.stringify(rating));
