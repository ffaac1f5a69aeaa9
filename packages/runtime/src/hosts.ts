// The parts of a rater that hosts of the reference's modules reach for.
import type { Input } from './inputs.ts';
import { type RaterResult, setOwn, type ValueName } from './results.ts';

type Rate = (input?: Input | null, canTerminate?: unknown, list?: unknown) => RaterResult;
type MapData = (data: Input) => Input;

/** `rater.classify`, and what hangs on it. */
export function classifierOf(rate: Rate, mapInput: MapData, names: ValueName[]): object {
  const classmap: Record<string, string> = {};
  const desc: Record<string, string> = {};
  for (const name of names) {
    if (typeof name === 'string') continue;
    setOwn(classmap, name[1], name[0]);
    setOwn(desc, name[1], name[2]);
  }
  const fromMap = (data?: Input, canTerminate?: unknown, list?: unknown): object => {
    const { vars, classes } = rate(mapInput(data ?? {}), canTerminate, list);
    const results = {};
    for (const name of names)
      if (typeof name !== 'string') setOwn(results, name[1], { is: classes[name[1]], indexes: vars[name[0]] });
    return results;
  };
  return Object.assign(
    (input?: Input, canTerminate?: unknown, list?: unknown) => rate(input, canTerminate, list).classes,
    {
      fromMap,
      classmap,
      desc,
    },
  );
}

/** A map in the form that hands its output to a callback. */
export function withCallback(map: MapData): (data: Input | undefined, callback: (output: Input) => void) => void {
  return (data, callback) => {
    callback(map(data ?? {}));
  };
}

/** The result of a mapped call: the return map's output, with four keys set on it. */
export function quoteOf(
  result: RaterResult,
  returned: () => Input,
  share: (output: Input, result: RaterResult) => void,
  worksheet: () => object,
): Input {
  const start = Date.now();
  const output = returned();
  output.premium = result.premium;
  if (result.warnings && !Object.hasOwn(output, 'warnings')) output.warnings = result.warnings;
  share(output, result);
  output.__worksheet = worksheet();
  const end = Date.now();
  output.__perf = { time: { start, end, total: end - start } };
  return output;
}
