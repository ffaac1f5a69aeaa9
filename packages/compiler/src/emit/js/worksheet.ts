import type { SheetEntry, SheetNode, ValueSource } from '@tame/runtime';
import type { Rate } from '../../asg/definition.ts';
import { debugKey, type Expr, isGlobal, type Read, subexpressions } from '../../asg/expression.ts';
import type { LinkedWorksheet } from '../../link/program.ts';
import type { Node } from '../../nir/node.ts';
import { writeOut } from '../../nir/numeral.ts';
import { FACTS } from '../../symbols/facts.ts';
import { CMATCH, type PackageId } from '../../symbols/symbol.ts';
import { attribute, attributeEntries } from '../../xir/element.ts';
import { titleOf } from './titles.ts';

const BLANK: ValueSource = { text: '' };

/** A worksheet as data for the runtime to fill in. */
export function worksheetEntries({ displays, yield: total, expands }: LinkedWorksheet): SheetEntry[] {
  const entries = displays.map(
    ({ display, rate }): SheetEntry => [
      display.name,
      titleOf(display.name),
      nodeOfRate(rate, display.expands),
      display.always,
    ],
  );
  return total ? [...entries, ['yield', 'Yields', nodeOfRate(total, expands)]] : entries;
}

function nodeOfRate(rate: Rate | undefined, expands: ReadonlySet<string>): SheetNode | null {
  return rate?.body ? new Mirror(rate.symbol.owner, expands).node(bodyOfRateEach(rate.body) ?? rate.body) : null;
}

/** A `rate-each` shows only the first element of its body. */
function bodyOfRateEach(body: Expr): Expr | undefined {
  if (body.kind !== 'loop' || body.over.target.name !== CMATCH) return undefined;
  const [product] = body.operands;
  const [flag, first] = product?.kind === 'product' ? product.operands : [];
  return flag?.kind === 'read' && flag.target.name === CMATCH ? first : undefined;
}

/** Turns expressions back into the elements that they stand for. */
class Mirror {
  readonly #owner: PackageId;
  readonly #expands: ReadonlySet<string>;

  constructor(owner: PackageId, expands: ReadonlySet<string>) {
    this.#owner = owner;
    this.#expands = expands;
  }

  node(expr: Expr): SheetNode {
    const attributes = this.#attributes(expr.node, expr);
    const kind = expr.node.kind === 'native' ? 'apply' : expr.node.kind.slice('c:'.length);
    const all = (exprs: readonly Expr[]): SheetNode[] => exprs.map((inner) => this.node(inner));
    switch (expr.kind) {
      case 'literal':
        return ['const', literalAttributes(attributes), [], BLANK];
      case 'read':
        return this.#read(expr, attributes);
      case 'guarded': {
        const [valueKind, valueAttributes, children, value] = this.node(expr.value);
        // What is shown by its trace hides its guards.
        return [valueKind, valueAttributes, value === 'trace' ? children : [...children, ...all(expr.guards)], value];
      }
      case 'comparison':
        return [kind, attributes, [this.#wrapper(expr.operator, {}, expr.right)], BLANK];
      case 'loop':
        return [kind, attributes, all(expr.operands), BLANK];
      case 'cases': {
        const arms = expr.cases.map(({ node, guards, value }): SheetNode => {
          return [
            guards.length > 0 ? 'case' : 'otherwise',
            this.#attributes(node, value),
            all([...guards, value]),
            'trace',
          ];
        });
        return [kind, attributes, arms, 'trace'];
      }
      case 'let': {
        const values = expr.bindings.map(({ node, value }) => {
          const wrapper = this.#wrapper('value', Object.fromEntries(attributeEntries(node)), value);
          for (const [, inner] of wrapper[2]) inner.label ??= attribute(node, 'desc') ?? '';
          return wrapper;
        });
        const list: SheetNode = ['values', { _id: `${attributes._id}v` }, values, BLANK];
        return [kind, { name: attributes._id ?? '', ...attributes }, [list, this.node(expr.body)], BLANK];
      }
      case 'call': {
        if (!this.#expands.has(expr.callee.name)) return [kind, { ...attributes, runtime: 'true' }, [], 'trace'];
        const args = expr.args.flatMap((arg, i) =>
          arg ? [this.#wrapper('arg', { name: expr.callee.params?.[i] ?? '' }, arg)] : [],
        );
        return [kind, attributes, args, 'trace'];
      }
      case 'query':
        return this.node(expr.written);
      case 'lookup':
        return ['apply', { ...attributes, name: 'lookup', runtime: 'true' }, [], 'trace'];
      case 'native':
        return [kind, { ...attributes, runtime: 'true' }, [], 'trace'];
      default:
        return [kind, attributes, all(subexpressions(expr)), BLANK];
    }
  }

  #attributes(node: Node, traced: Expr): Record<string, string> {
    return { ...Object.fromEntries(attributeEntries(node)), _id: debugKey(this.#owner, traced) };
  }

  #wrapper(kind: string, attributes: Record<string, string>, child: Expr): SheetNode {
    return [kind, { ...attributes, _id: `${debugKey(this.#owner, child)}w` }, [this.node(child)], BLANK];
  }

  #read({ target, indexes }: Read, attributes: Record<string, string>): SheetNode {
    const { index, ...others } = attributes;
    const hasIndexElements = indexes.length > 0 && (index === undefined || index.startsWith('#'));
    if (isGlobal(target) && target.type === 'const' && target.owner.file === this.#owner.file) {
      const children = hasIndexElements ? indexes.map((position) => this.#wrapper('index', {}, position)) : [];
      const written = FACTS.get('value')?.(target);
      if (written !== undefined) return ['value-of', attributes, children, { text: written }];
      if (attribute(target.node, 'values') !== undefined)
        return ['value-of', hasIndexElements ? others : attributes, children, 'name'];
    }
    if (hasIndexElements) return ['value-of', { ...others, runtime: 'true' }, [], 'trace'];
    return ['value-of', attributes, [], isGlobal(target) ? 'name' : 'none'];
  }
}

function literalAttributes({ name, label, index, ...attributes }: Record<string, string>): Record<string, string> {
  const hash = index?.startsWith('#') ? index : name;
  if (hash) return { ...attributes, value: writeOut(hash.slice(1)), type: 'float', desc: label ?? 'A literal' };
  const value = writeOut(attributes.value ?? '0');
  return { ...attributes, value, type: attributes.type ?? (/\d\./.test(value) ? 'float' : 'integer') };
}
