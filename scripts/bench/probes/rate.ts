// rate QUOTES.json EXPECTED.json ENGINE TARIFF_QUOTES.json: checks every premium of an engine, and prints what a quote costs.
// ENGINE is a rater's module, `handwritten`, or `zen:FOLDER` where zen-engine is installed.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { cpuTime, median } from './clock.ts';

export interface Cost {
  /** Of CPU time, for one quote. */
  nanoseconds: number;
  /** In hand-written tariff quotes, which are timed between the rounds so that both meet the same machine. */
  ratio: number;
}

export interface Rating {
  /** With the premium read. */
  premium: Cost;
  /** With `vars` and `classes` read too. */
  whole?: Cost;
  /** Milliseconds to load the engine and rate a first quote. */
  first: number;
}

type Quote = Record<string, unknown>;
type Pass = (quotes: readonly Quote[], out: Float64Array) => void | Promise<void>;

const ROUNDS = 7;
const ROUND_MILLISECONDS = 400;
const TARIFF = 'scripts/bench/workloads/tariff';

const [quotesFile = '', expectedFile = '', engine = '', tariffFile = ''] = process.argv.slice(2);
const quotes: Quote[] = JSON.parse(readFileSync(quotesFile, 'utf8'));
const expected: number[] = JSON.parse(readFileSync(expectedFile, 'utf8'));
const load = (file: string) => import(pathToFileURL(file).href);

const tariffQuotes: Quote[] = JSON.parse(readFileSync(tariffFile, 'utf8'));
const handwritten: (quote: Quote) => number = (await load(`${TARIFF}/handwritten.mjs`)).premium;

/** A loop of its own, as sharing one with the engine would keep V8 from inlining either. */
const byHand: Pass = (all, out) => {
  for (let i = 0; i < all.length; i++) out[i] = handwritten(all[i] as Quote);
};

function passOf(rate: (quote: Quote) => number): Pass {
  return (all, out) => {
    for (let i = 0; i < all.length; i++) out[i] = rate(all[i] as Quote);
  };
}

async function loadEngine(): Promise<{ premium: Pass; whole?: Pass }> {
  if (engine === 'handwritten') return { premium: byHand };
  if (engine.startsWith('zen:')) {
    const { ZenEngine } = createRequire(path.resolve(engine.slice('zen:'.length), 'index.js'))('@gorules/zen-engine');
    const decision = new ZenEngine().createDecision((await load(`${TARIFF}/zen.mjs`)).graph);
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

/** Nanoseconds for a quote. */
async function timeRound(pass: Pass, all: readonly Quote[]): Promise<number> {
  const out = new Float64Array(all.length);
  const start = cpuTime();
  let passes = 0;
  // Reading the clock costs as much as many quotes, so batches grow.
  for (let batch = 1; cpuTime() - start < ROUND_MILLISECONDS; batch = Math.ceil(passes / 8)) {
    for (let i = 0; i < batch; i++, passes++) await pass(all, out);
  }
  return ((cpuTime() - start) * 1e6) / (passes * all.length);
}

async function measure(pass: Pass): Promise<Cost> {
  const out = new Float64Array(quotes.length);
  await pass(quotes, out);
  const wrong = expected.filter((premium, i) => premium !== out[i]).length;
  if (wrong > 0) throw new Error(`${engine} gives ${wrong} wrong premiums.`);

  const rounds: Cost[] = [];
  for (let round = 0; round <= ROUNDS; round++) {
    const nanoseconds = await timeRound(pass, quotes);
    const unit = await timeRound(byHand, tariffQuotes);
    if (round > 0) rounds.push({ nanoseconds, ratio: nanoseconds / unit });
  }
  return {
    nanoseconds: median(rounds.map((cost) => cost.nanoseconds)),
    ratio: median(rounds.map((cost) => cost.ratio)),
  };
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
