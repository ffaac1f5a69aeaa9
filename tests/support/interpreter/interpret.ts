// The language's rules, done in the plainest way, for the elements that `randomProgram` writes. It is the oracle for
// the compiler, so it must import nothing from `packages/`.
import { calculate, round8 } from './calculations.ts';
import { classify } from './classes.ts';
import { dimensionOf, parseTree } from './tree.ts';

const constant = (value) => ({ value, dim: Number(Array.isArray(value)), isConstant: true });
const holds = (value) => [value].flat(2).includes(1);

/** A function from an input to `{ declined, premium, vars, classes }`. It rates to the end after a decline. */
export function interpreterOf(files) {
  const [header, ...rows] = files['grid.csv'].split('\n').map((line) => line.split(','));
  const table = rows.map((row) => Object.fromEntries(header.map((name, i) => [name, Number(row[i])])));
  const { children } = parseTree(files['main.xml']);

  return (input) => {
    const types = { integer: (x) => x % 1 === 0, boolean: (x) => ['0', '1'].includes(String(x)) };
    const globals = { TRUE: constant(1), FALSE: constant(0) };
    const scope = { input, table, types, globals, locals: {}, functions: {}, classes: {} };
    // The generator defines each name before its uses.
    for (const element of children) DEFINE[element.tag](element, scope);

    const values = Object.entries(globals).filter(([, { isConstant }]) => !isConstant);
    return {
      declined: scope.declined,
      premium: Math.round(globals.___yield.value * 100) / 100,
      vars: Object.fromEntries(values.map(([name, { value }]) => [name, value])),
      classes: Object.fromEntries(Object.entries(scope.classes).map(([name, { value }]) => [name, holds(value)])),
    };
  };
}

const DEFINE = {
  import() {},
  typedef({ attributes, children: [{ children: items }] }, scope) {
    for (const item of items) scope.globals[item.attributes.name] = constant(Number(item.attributes.value));
    scope.types[attributes.name] = (x) => items.some((item) => item.attributes.value === String(x));
  },
  const({ attributes, children }, scope) {
    scope.globals[attributes.name] = constant(children.map((item) => Number(item.attributes.value)));
  },
  param(element, scope) {
    const [{ name, default: fallback = 0 }, dim] = [element.attributes, dimensionOf(element)];
    scope.globals[name] = { dim, value: convert(scope.input[name], dim, Number(fallback)) };
  },
  function({ attributes, children }, scope) {
    scope.functions[attributes.name] = children.at(-1);
  },
  classify(element, scope) {
    const { as, yields, terminate } = element.attributes;
    const result = classify(element, scope);
    scope.globals[yields] = scope.classes[as] = result;
    if (terminate === 'true' && holds(result.value)) scope.declined ??= as;
  },
  rate({ attributes, children: [body] }, scope) {
    const [required, excluded] = predicatesOf(attributes, scope);
    const runs = required.every(({ value }) => holds(value)) && !excluded.some(({ value }) => holds(value));
    scope.globals[attributes.yields] = { dim: 0, value: runs ? round8(Number(calculate(body, scope))) : 0 };
  },
  'rate-each'({ attributes, children: [body] }, scope) {
    const [required, excluded] = predicatesOf(attributes, scope);
    const runs = required.every(({ value }) => holds(value));
    const length = Math.max(0, ...[...required, ...excluded].map(({ value }) => value.length ?? 0));
    const terms = Array.from({ length }, (_, k) => {
      const stateOf = ({ dim, value }) => (dim === 0 ? holds(value) : k < value.length ? holds(value[k]) : undefined);
      const matches = required.every((each) => stateOf(each)) && excluded.every((each) => stateOf(each) === false);
      return runs ? round8(matches * calculate(body, { ...scope, locals: { [attributes.index]: k } })) : 0;
    });
    scope.globals[attributes.generates] = { dim: 1, value: terms };
    scope.globals[attributes.yields] = { dim: 0, value: round8(terms.reduce((a, b) => a + b, 0)) };
  },
  yield: ({ children }, scope) => DEFINE.rate({ attributes: { yields: '___yield' }, children }, scope),
};

const predicatesOf = (attributes, { classes }) =>
  [attributes.class, attributes.no].map((list) => list?.split(' ').map((name) => classes[name]) ?? []);

function convert(given, dim, fallback) {
  const cell = (x) => Number(x) || 0;
  const one = (x) => (x === undefined || x === '' ? fallback : cell(x));
  const list = Array.isArray(given) ? given : [given];
  if (dim === 0) return one(list[0]);
  if (dim === 2)
    return list.length > 0 ? list.map((row) => (Array.isArray(row) ? row.map(cell) : [row])) : [[fallback]];
  const flat = Array.isArray(list[0]) ? list[0] : list;
  return flat.length > 0 ? flat.map(one) : [fallback];
}
