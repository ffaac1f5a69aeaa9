// Random well-typed programs, and ragged inputs for them. A seed always gives the same.
// tests/release/generated holds results recorded for these very programs, so anything new goes behind an option.
import { pkg } from './raters.ts';

export function randomSource(seed) {
  let state = seed >>> 0;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), state | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  return {
    int,
    chance: (probability) => next() < probability,
    pick: (choices) => choices[int(0, choices.length - 1)],
    list: (low, high, make) => Array.from({ length: int(low, high) }, (_, i) => make(i)),
  };
}

const NUMBERS = [0, 1, 1, 2, 3, -1, 0.5, 2.5, 0.1, 1.000000004, 1e308, -0.0000001];
const COMPARISONS = ['eq', 'ne', 'lt', 'lte', 'gt', 'gte'];

const PRELUDE = `
<typedef name="kind" desc="Kinds"><enum type="float">
  <item name="K_ONE" value="1" desc="One" /><item name="K_TWO" value="2" desc="Two" /><item name="K_HALF" value="0.5" desc="Half" />
</enum></typedef>
<const name="STEPS" desc="Steps"><item value="2" /><item value="0" /><item value="0.5" /></const>
<param name="s0" type="float" desc="Scalar" /><param name="s1" type="float" default="2" desc="Scalar" />
<param name="v0" type="float" set="vector" desc="Vector" /><param name="v1" type="float" set="vector" default="1" desc="Vector" />
<param name="m0" type="float" set="matrix" desc="Matrix" /><param name="m1" type="float" set="matrix" desc="Matrix" />
<function name="halve" desc="Halve"><param name="x" type="float" desc="Any" />
  <c:quotient><c:value-of name="x" /><c:value-of name="s1" /></c:quotient>
</function>`;

class ProgramWriter {
  /** Names by dimension. */
  values = [
    ['s0', 's1', 'K_TWO'],
    ['v0', 'v1', 'STEPS'],
    ['m0', 'm1'],
  ];
  classes = [];
  serial = 0;

  constructor(random) {
    this.random = random;
  }

  /** Recent names are likelier, so that definitions form chains. */
  name(dim) {
    const names = this.values[dim];
    return this.random.pick(this.random.chance(0.6) ? names.slice(-5) : names);
  }

  literal() {
    return `<c:value-of name="#${this.random.pick(NUMBERS)}" />`;
  }

  read(index) {
    const { pick } = this.random;
    const position = () =>
      `<c:index>${index && this.random.chance(0.6) ? `<c:value-of name="${index}" />` : this.literal()}</c:index>`;
    return pick([
      () => this.literal(),
      () => `<c:value-of name="${this.name(0)}" />`,
      () => `<c:value-of name="${this.name(1)}" index="${index ?? '#1'}" />`,
      () => `<c:value-of name="${this.name(1)}">${position()}</c:value-of>`,
      () => `<c:value-of name="${this.name(2)}">${position()}${position()}</c:value-of>`,
      () => `<c:value-of name="${this.name(2)}">${position()}</c:value-of>`,
    ])();
  }

  when(depth, index) {
    const operator = this.random.pick(COMPARISONS);
    const subject =
      index && this.random.chance(0.6) ? `name="${this.name(1)}" index="${index}"` : `name="${this.name(0)}"`;
    return `<c:when ${subject}><c:${operator}>${this.calc(depth - 1, index)}</c:${operator}></c:when>`;
  }

  query(index) {
    const { pick, list, chance } = this.random;
    const conditions = list(1, 4, () => {
      const operator = chance(0.7) ? 'eq' : pick(['lt', 'lte', 'gt', 'gte']);
      const values = list(1, chance(0.7) ? 1 : 3, () => this.read(index)).join('');
      return `<t:where-${operator} field="${pick(['a', 'b', 'c'])}">${values}</t:where-${operator}>`;
    }).join('');
    if (chance(0.7)) return `<t:query-first-field table="grid" field="d">${conditions}</t:query-first-field>`;
    return `<c:car><c:cdr><t:query-field table="grid" field="d">${conditions}</t:query-field></c:cdr></c:car>`;
  }

  calc(depth, index) {
    const { pick, list, chance } = this.random;
    if (depth <= 0 || chance(0.2)) return this.read(index);
    const inner = () => this.calc(depth - 1, index);
    const wrap = (tag, content) => `<c:${tag}>${content}</c:${tag}>`;
    const local = `local${this.serial++}`;
    return pick([
      () => wrap(pick(['sum', 'product']), list(1, 3, inner).join('')),
      () => wrap('product', this.when(depth, index) + inner()),
      () => wrap(pick(['quotient', 'expt']), inner() + inner()),
      () => wrap(pick(['ceil', 'floor']), inner()),
      () => {
        const cases = list(1, 2, () => wrap('case', list(1, 2, () => this.when(depth, index)).join('') + inner()));
        return wrap('cases', cases.join('') + (chance(0.7) ? wrap('otherwise', inner()) : ''));
      },
      () => `<c:sum of="${this.name(1)}" index="${local}">${this.calc(depth - 1, local)}</c:sum>`,
      () => {
        const binding = `<c:values><c:value name="${local}" type="float" desc="Local">${inner()}</c:value></c:values>`;
        const use = `<c:value-of name="${local}" ${index && chance(0.3) ? `index="${index}"` : ''} />`;
        return wrap('let', binding + wrap('sum', use + inner()));
      },
      () => `<c:apply name="halve"><c:arg name="x">${inner()}</c:arg></c:apply>`,
      () => wrap('length-of', wrap('cons', `${inner()}${wrap('vector', inner())}`)),
      () => this.query(index),
    ])();
  }

  match(dim) {
    const { pick } = this.random;
    const on = `on="${this.name(dim)}"`;
    const operator = pick(COMPARISONS);
    const compare = (comparand) => `<match ${on}><c:${operator}>${comparand}</c:${operator}></match>`;
    return pick([
      () => `<match ${on} />`,
      () => `<match ${on} anyOf="${pick(['kind', 'integer', 'boolean'])}" />`,
      () => `<any><match ${on} value="K_ONE" /><match ${on} value="${pick(['K_HALF', 'FALSE', 's0'])}" /></any>`,
      () => compare(this.literal()),
      () => compare(this.literal()),
      () => compare(`<c:value-of name="${this.name(dim === 1 ? pick([0, 1]) : 0)}" />`),
    ])();
  }

  /** The first member has the group's dimension, and the others none higher. */
  members(dim, depth) {
    const { pick, list, int, chance } = this.random;
    return list(1, 3, (i) => {
      const own = i === 0 ? dim : int(0, dim);
      const tag = pick(['any', 'all']);
      return depth > 0 && chance(0.4) ? `<${tag}>${this.members(own, depth - 1)}</${tag}>` : this.match(own);
    }).join('');
  }

  definition(n) {
    const { pick, list, chance } = this.random;
    if (this.classes.length === 0 || chance(0.4)) {
      const dim = pick([0, 1, 1, 1, 2]);
      const flags = `any="${chance(0.6)}" terminate="${chance(0.01)}"`;
      const source = `<classify as="c${n}" yields="is${n}" ${flags} desc="Class ${n}">${this.members(dim, 2)}</classify>`;
      this.classes.push(`c${n}`);
      this.values[dim].push(`is${n}`);
      return source;
    }
    const names = () => list(1, chance(0.7) ? 1 : 2, () => pick(this.classes.slice(-4))).join(' ');
    const excluded = chance(0.2) ? `no="${names()}"` : '';
    const isEach = chance(0.5);
    const source = isEach
      ? `<rate-each class="${names()}" ${excluded} generates="gen${n}" yields="rate${n}" index="k">${this.calc(2, 'k')}</rate-each>`
      : `<rate ${chance(0.6) ? `class="${names()}"` : ''} ${excluded} yields="rate${n}">${this.calc(3)}</rate>`;
    this.values[0].push(`rate${n}`);
    if (isEach) this.values[1].push(`gen${n}`);
    return source;
  }
}

/** The files of a program with that many definitions. A few draw the error for a value list under `all`. */
export function randomProgram(seed, size) {
  const random = randomSource(seed);
  const writer = new ProgramWriter(random);
  const definitions = Array.from({ length: size }, (_, n) => writer.definition(n));
  // Through `c:cases`, so that one NaN does not hide all else.
  const terms = random.list(
    3,
    8,
    () =>
      `<c:cases><c:case><c:when name="TRUE" /><c:value-of name="${random.pick(writer.values[0])}" /></c:case></c:cases>`,
  );
  const rows = random.list(0, 40, () =>
    random.list(4, 4, () => random.pick([0, 1, 1, 2, 3, -1, 0.5, -0.0000001])).join(','),
  );
  return {
    'grid.csv': ['a,b,c,d', ...rows].join('\n'),
    'main.xml': pkg(`${PRELUDE}\n${definitions.join('\n')}\n<yield><c:sum>${terms.join('')}</c:sum></yield>`, {
      imports: ['/rater/core/vector/table', 'grid'],
    }),
  };
}

export function randomInput(seed) {
  const { pick, list, chance } = randomSource(seed);
  const cell = () => (chance(0.9) ? pick(NUMBERS) : pick(['', '2', null, 'x', true, Number.POSITIVE_INFINITY]));
  const vector = () => list(0, chance(0.15) ? 40 : 4, cell);
  const matrix = () => list(0, 4, () => (chance(0.9) ? list(0, 3, cell) : cell()));
  const makers = { s0: cell, s1: cell, v0: vector, v1: vector, m0: matrix, m1: matrix };
  return Object.fromEntries(Object.entries(makers).flatMap(([name, make]) => (chance(0.9) ? [[name, make()]] : [])));
}
