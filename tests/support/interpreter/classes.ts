// A class value is `{ dim, value }`, since an empty list does not tell a vector from a matrix.
import { calculate, elementOf } from './calculations.ts';
import { COMPARE } from './tree.ts';

const isMatch = ({ tag }) => tag === 'match';
const isBare = ({ attributes, children }) => !attributes.value && !attributes.anyOf && children.length === 0;
const group = (tag, children) => ({ tag, attributes: {}, children });
const longest = (lists) => Math.max(0, ...lists.map((list) => list.length));
const upTo = (length, make) => Array.from({ length }, (_, i) => make(i));

export function classify({ attributes, children }, scope) {
  let top = group(attributes.any === 'true' ? 'any' : 'all', children);
  while (top.children.length === 1 && top.children[0].tag === 'any') top = top.children[0];
  const hoisted = hoist(top);
  const members = hoisted ?? top.children.flatMap((child) => normalize(child, top.tag));
  return valueOfGroup(group(hoisted ? 'all' : top.tag, members), scope);
}

/** What takes the place of a member. */
function normalize(member, parent) {
  if (isMatch(member)) return [member];
  if (member.children.length === 1) return normalize(member.children[0], parent);
  const hoisted = hoist(member);
  if (hoisted) return parent === 'all' ? hoisted : [group('all', hoisted)];
  return [
    group(
      member.tag,
      member.children.flatMap((child) => normalize(child, member.tag)),
    ),
  ];
}

/** `any(all(p, x), all(p, y))` gives `p` and `any(x, y)`. */
function hoist({ tag, children }) {
  const isPair = (each) => each.tag === 'all' && each.children.length === 2 && each.children.every(isMatch);
  if (tag !== 'any' || !children.every((each) => isPair(each) && each.children.filter(isBare).length === 1)) return;
  const shared = children.map((pair) => pair.children.find(isBare));
  if (shared.some(({ attributes }) => attributes.on !== shared[0].attributes.on)) return;
  const others = children.map((pair) => pair.children.find((match) => !isBare(match)));
  return [shared[0], others.length === 1 ? others[0] : group('any', others)];
}

/** The operator of a match, and the name that it compares with. */
function testOf({ attributes, children: [comparison] }) {
  if (attributes.anyOf) return {};
  if (!comparison) return { operator: 'eq', name: attributes.value ?? 'TRUE' };
  return { operator: comparison.tag.slice('c:'.length), name: comparison.children[0].attributes.name };
}

function valueOfMatch(match, scope) {
  const { operator, name } = testOf(match);
  const comparand = operator && calculate({ tag: 'c:value-of', attributes: { name }, children: [] }, scope);
  const compare = { ...COMPARE, eq: (x, y) => x === y, ne: (x, y) => x !== y }[operator];
  const passes = (cell, i) =>
    operator
      ? compare(cell, Array.isArray(comparand) ? elementOf(comparand, i) : comparand)
      : scope.types[match.attributes.anyOf](cell);
  const test = (cell, i) => Number(passes(cell, i));
  const { dim, value } = scope.globals[match.attributes.on];
  return { dim, value: dim === 0 ? test(value) : dim === 1 ? value.map(test) : value.map((row) => row.map(test)) };
}

/** Tests of one subject for equality with two or more named scalars. */
function isValueList(members, scope) {
  if (!members.every((each) => isMatch(each) && each.attributes.on === members[0].attributes.on)) return false;
  const tests = members.map(testOf);
  const names = tests.map(({ name }) => name).filter((name) => name in scope.globals);
  const areScalars = names.every((name) => scope.globals[name].dim === 0);
  return tests.every(({ operator }) => operator === 'eq') && areScalars && new Set(names).size > 1;
}

function valueOfGroup({ tag, children }, scope) {
  const join = (cells) => Number(tag === 'any' ? cells.some(Boolean) : cells.every(Boolean));
  const results = children.map((child) => (isMatch(child) ? valueOfMatch : valueOfGroup)(child, scope));
  const [scalars, vectors, matrices] = [0, 1, 2].map((dim) =>
    results.filter((each) => each.dim === dim).map(({ value }) => value),
  );
  const withScalars = (cell) => join([cell, ...scalars]);
  const vector = upTo(longest(vectors), (i) => join(vectors.map((each) => each[i])));
  if (matrices.length === 0)
    return vectors.length > 0 ? { dim: 1, value: vector.map(withScalars) } : { dim: 0, value: join(scalars) };

  const cellAt = (i, j) => join(matrices.map((each) => each[i]?.[j]));
  const width = longest(matrices.flat());
  const keepsShape =
    matrices.length === 1 ||
    isValueList(
      children.filter((_, i) => results[i].dim === 2),
      scope,
    );
  let matrix = keepsShape
    ? matrices[0].map((row, i) => row.map((_, j) => cellAt(i, j)))
    : upTo(longest(matrices), (i) => upTo(width || Number(matrices.some((each) => !each[i])), (j) => cellAt(i, j)));
  if (vectors.length > 0)
    matrix = upTo(longest([matrix, vector]), (i) =>
      (matrix[i]?.length ? matrix[i] : [0]).map((cell) => join([cell, vector[i]])),
    );
  return { dim: 2, value: matrix.map((row) => row.map(withScalars)) };
}
