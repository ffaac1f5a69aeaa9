import sax from 'sax';

/** The root element of a text, as `{ tag, attributes, children }`. */
export function parseTree(text) {
  const parser = sax.parser(true);
  const open = [{ children: [] }];
  parser.onopentag = ({ name, attributes }) => {
    const element = { tag: name, attributes, children: [] };
    open.at(-1).children.push(element);
    open.push(element);
  };
  parser.onclosetag = () => open.pop();
  parser.write(text).close();
  return open[0].children[0];
}

export const dimensionOf = ({ attributes }) => ({ vector: 1, matrix: 2 })[attributes.set] ?? 0;

/** The operators of `c:when` and of queries. They are JavaScript's own, coercions included. */
export const COMPARE = {
  // biome-ignore lint/suspicious/noDoubleEquals: the language compares loosely
  eq: (a, b) => a == b,
  // biome-ignore lint/suspicious/noDoubleEquals: the language compares loosely
  ne: (a, b) => a != b,
  lt: (a, b) => a < b,
  lte: (a, b) => a <= b,
  gt: (a, b) => a > b,
  gte: (a, b) => a >= b,
};
