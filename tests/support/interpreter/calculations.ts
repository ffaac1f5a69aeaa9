import { COMPARE } from './tree.ts';

export const round8 = (x) => (x % 1 === 0 ? x : Math.round(x * 1e8) / 1e8);
export const elementOf = (list, index) => (Array.isArray(list) && list[index]) || 0;

const listOf = (value) => (Array.isArray(value) ? value : []);
const MASKED = -0.0000001;

/** `scope` is `{ globals, locals, functions, table }`. A global is `{ value, dim, isConstant }`. */
export function calculate(element, scope) {
  const { tag, attributes, children } = element;
  const value = (child) => calculate(child, scope);
  const within = (locals, child) => calculate(child, { ...scope, locals: { ...scope.locals, ...locals } });
  const [first, second] = children;
  switch (tag) {
    case 'c:value-of':
      return read(attributes, children, scope);
    case 'c:when': {
      const subject = read(attributes, [], scope);
      return Number(first ? COMPARE[first.tag.slice('c:'.length)](subject, value(first.children[0])) : subject > 0);
    }
    case 'c:sum':
      if (attributes.of) {
        const terms = scope.globals[attributes.of].value.map((_, k) => within({ [attributes.index]: k }, first));
        return terms.reduce((total, term) => total + round8(Number(term)), 0);
      }
      return children.map(value).reduce((a, b) => Number(a) + Number(b));
    case 'c:product':
      return children.map(value).reduce((a, b) => a * b);
    case 'c:quotient':
      return value(second) === 0 ? 0 : value(first) / value(second);
    case 'c:expt':
      return value(first) === 0 ? 0 : value(first) ** value(second);
    case 'c:ceil':
      return Math.ceil(round8(Number(value(first))));
    case 'c:floor':
      return Math.floor(round8(Number(value(first))));
    case 'c:cases': {
      const taken = children.find((each) => each.children.slice(0, -1).every((guard) => value(guard) === 1));
      return (taken && value(taken.children.at(-1))) || 0;
    }
    case 'c:let':
      return within(bindingsOf(first.children, scope), second);
    case 'c:apply':
      return calculate(scope.functions[attributes.name], { ...scope, locals: bindingsOf(children, scope) });
    case 'c:vector':
      return children.map(value);
    case 'c:cons':
      return [value(first), ...listOf(value(second))];
    case 'c:car':
      return elementOf(value(first), 0);
    case 'c:cdr':
      return listOf(value(first)).slice(1);
    case 'c:length-of':
      return listOf(value(first)).length;
    case 't:query-field':
      return query(element, scope);
    case 't:query-first-field':
      return elementOf(query(element, scope), 0);
    default:
      throw new Error(`the interpreter has no ${tag}`);
  }
}

const bindingsOf = (elements, scope) =>
  Object.fromEntries(elements.map(({ attributes, children }) => [attributes.name, calculate(children[0], scope)]));

function read({ name, index }, children, scope) {
  if (name.startsWith('#')) return Number(name.slice(1));
  const indexes = index
    ? [read({ name: index }, [], scope)]
    : children.map((each) => calculate(each.children[0], scope));
  if (name in scope.locals) return indexes.reduce(elementOf, scope.locals[name]);
  const { value, dim, isConstant } = scope.globals[name];
  const element = indexes.reduce(elementOf, value);
  return !isConstant && indexes.length === dim ? Number(element) : element;
}

/** A plain scan. The rows of a condition's last value come first. */
function query({ attributes, children }, scope) {
  let rows = scope.table;
  for (const condition of children) {
    const passes = COMPARE[condition.tag.slice('t:where-'.length)];
    const values = condition.children.map((child) => Number(calculate(child, scope)));
    const select = (value) => rows.filter((row) => value !== MASKED && passes(row[condition.attributes.field], value));
    rows = values.toReversed().flatMap(select);
  }
  return rows.map((row) => row[attributes.field]);
}
