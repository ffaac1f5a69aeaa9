/**
 * Works on up to `width()` items at once, and gives each result as soon as it and all before it are there.
 * If the source fails, the results of what it gave come first.
 */
export async function* mapInOrder<Item, Result>(
  source: AsyncIterator<Item>,
  work: (item: Item) => Promise<Result>,
  width: () => number,
): AsyncGenerator<Result> {
  const underWay: Promise<Result>[] = [];
  let reading: Promise<void> | undefined;
  let isOver = false;
  const add = (result: Promise<Result>): void => {
    // It is awaited in its turn, or never if the caller leaves.
    result.catch(() => {});
    underWay.push(result);
  };
  const read = async (): Promise<void> => {
    try {
      const { done, value } = await source.next();
      if (done) isOver = true;
      else add(work(value));
    } catch (thrown) {
      isOver = true;
      add(Promise.reject(thrown));
    }
    reading = undefined;
  };

  try {
    while (!isOver || underWay.length > 0) {
      if (!isOver && underWay.length < width()) reading ??= read();
      // The first result must not wait for input, as whoever writes that may be waiting for it.
      const ready = await Promise.race([
        ...underWay.slice(0, 1).map(async (first) => [await first]),
        ...(reading ? [reading] : []),
      ]);
      if (!ready) continue;
      underWay.shift();
      yield* ready;
    }
  } finally {
    // Not awaited, as it would wait for a read that is under way.
    source.return?.().catch(() => {});
  }
}
