interface Overflow {
  error: RangeError;
  /** How many calls of each function the error has left. */
  calls: Map<string, number>;
  most: number;
}

let lastOverflow: Overflow | undefined;

function runawayMessage(name: string): string {
  return `The TAME function \`${name}\` recurses too deeply, or without end`;
}

/**
 * Called as an error leaves a recursive function. A stack overflow becomes an error that names the function with
 * the most calls on the stack: the one that ran out is often just a helper of the one that ran away.
 */
export function blameRecursion(thrown: unknown, name: string): unknown {
  if (!lastOverflow || thrown !== lastOverflow.error) {
    const isOverflow = thrown instanceof Error && /call stack|too much recursion/.test(thrown.message);
    if (!isOverflow) return thrown;
    lastOverflow = { error: new RangeError(runawayMessage(name)), calls: new Map(), most: 0 };
  }
  const calls = (lastOverflow.calls.get(name) ?? 0) + 1;
  lastOverflow.calls.set(name, calls);
  if (calls > lastOverflow.most) {
    lastOverflow.most = calls;
    lastOverflow.error.message = runawayMessage(name);
  }
  return lastOverflow.error;
}

/** Guided tail calls use no stack, so they are counted instead. */
export function countTailCall(calls: number, name: string): number {
  if (calls >= 10_000_000) throw new RangeError(runawayMessage(name));
  return calls + 1;
}
