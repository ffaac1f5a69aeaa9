/** Ranks names by how well they fit what is typed: 0 if they start with it, 1 if they hold it, 2 if they hold its letters in order. */
export function matcherOf(typed: string): (name: string) => number | undefined {
  const wanted = typed.toLowerCase();
  return (name) => {
    const lower = name.toLowerCase();
    let at = -1;
    for (let i = 0; i < wanted.length; i++) {
      at = lower.indexOf(wanted.charAt(i), at + 1);
      if (at < 0) return undefined;
    }
    const start = lower.indexOf(wanted);
    return start < 0 ? 2 : Math.min(start, 1);
  };
}
