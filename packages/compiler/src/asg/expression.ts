import type { HelperName } from '@tame/runtime';
import type { Node } from '../nir/node.ts';
import type { OperatorName } from '../nir/operators.ts';
import { type PackageId, Sym } from '../symbols/symbol.ts';
import { uniqueId } from '../symbols/unique.ts';
import { isDefined } from '../util/collections.ts';
import type { LookupShape } from './lookups/shape.ts';

export type Operator = 'eq' | 'ne' | 'lt' | 'gt' | 'lte' | 'gte';

/** A loop index, a `c:let` binding or a function's param. */
export interface Local {
  readonly name: string;
  readonly kind: 'index' | 'binding' | 'param';
  readonly node: Node;
  /** The declared dimension, which nothing enforces. */
  readonly dim: number;
  /** What a binding is bound to. */
  readonly value?: Expr;
}

interface Common {
  /** Unique within the package. */
  readonly id: number;
  /** The element that it came from. */
  readonly node: Node;
}

export interface Literal extends Common {
  readonly kind: 'literal';
  readonly value: number;
}

export interface Read extends Common {
  readonly kind: 'read';
  readonly target: Sym | Local;
  readonly indexes: readonly Expr[];
  /** The result is made a number. */
  readonly converts: boolean;
}

/** A `c:when`: 1 or 0. */
export interface Comparison extends Common {
  readonly kind: 'comparison';
  readonly operator: Operator;
  readonly left: Expr;
  readonly right: Expr;
}

/** A value multiplied by its guards. */
export interface Guarded extends Common {
  readonly kind: 'guarded';
  readonly value: Expr;
  readonly guards: readonly Expr[];
}

export interface Chain extends Common {
  readonly kind: 'sum' | 'product' | 'dot' | 'vector';
  readonly operands: readonly Expr[];
}

/** One of `OPERATORS`, with as many operands as it takes. */
export interface Operation extends Common {
  readonly kind: 'operation';
  readonly name: OperatorName;
  readonly operands: readonly Expr[];
}

/** A `c:sum` or `c:product` with `of`. */
export interface Loop extends Common {
  readonly kind: 'loop';
  readonly operator: 'sum' | 'product';
  readonly over: Read;
  readonly index: Local;
  /** Joined by the operator into each term. With none, the terms are the elements. */
  readonly operands: readonly Expr[];
  readonly roundsTerms: boolean;
  readonly generator: Sym | undefined;
}

export interface Case {
  readonly node: Node;
  /** None for `c:otherwise`, which is the last if there is one. */
  readonly guards: readonly Expr[];
  readonly value: Expr;
}

export interface Cases extends Common {
  readonly kind: 'cases';
  readonly cases: readonly Case[];
}

export interface Binding extends Local {
  readonly value: Expr;
}

export interface Let extends Common {
  readonly kind: 'let';
  readonly bindings: readonly Binding[];
  readonly body: Expr;
}

export interface Call extends Common {
  readonly kind: 'call';
  readonly callee: Sym;
  /** In the order of the params. One that is not given is 0. */
  readonly args: readonly (Expr | undefined)[];
  /** Of a guided tail call: which params take their argument. The others keep their value. */
  readonly reassigns: readonly boolean[] | undefined;
}

/** A call from the standard library into the runtime. */
export interface Native extends Common {
  readonly kind: 'native';
  readonly name: HelperName;
  readonly operands: readonly Expr[];
}

/** What a query asks of one column. The rows of its last value come first. */
export interface QueryCondition {
  readonly node: Node;
  readonly column: number;
  /** What a message calls the column. */
  readonly columnName: string;
  readonly operator: Exclude<Operator, 'ne'>;
  readonly values: readonly Expr[];
  /** 1 if the table claims that the column is sorted. Only the reference's library acts on that. */
  readonly sorted: number;
}

/** The functions of a project's own library that select rows, and that take a column of them. */
export interface OwnLibrary {
  readonly select: Sym;
  readonly column: Sym | undefined;
  /** They are not the reference's, so they must run as written. */
  readonly isEdited: boolean;
}

/** A query of a constant table whose columns and operators are constants too, with either library. */
export interface Query extends Common {
  readonly kind: 'query';
  readonly table: Sym;
  readonly conditions: readonly QueryCondition[];
  /** Its value: the `field` of the first selected row or of each, the rows, or the `field` at the `point`. */
  readonly selects: 'first' | 'each' | 'rows' | 'interpolated';
  readonly field: Expr | undefined;
  /** It serves an interpolation: the two values of its first condition are the keys on either side of a point. */
  readonly isOnCurve: boolean;
  readonly point: Expr | undefined;
  /** The distance between the keys of a curve, if that is a constant. */
  readonly step: number | undefined;
  readonly library: OwnLibrary | undefined;
  /** What the library's templates expanded to. Worksheets show it. */
  readonly written: Expr;
}

/** A `t:lookup`. `Program.tables` has its shape bound to the cells of its table. */
export interface Lookup extends Common {
  readonly kind: 'lookup';
  readonly shape: LookupShape;
  /** One for each key of the shape, and then one for the column of a grid. */
  readonly values: readonly Expr[];
  /** The elements of the same. */
  readonly keyNodes: readonly Node[];
  /** Its value if nothing fits. Without one, that is the error `no-row`. */
  readonly default: Expr | undefined;
}

export type Expr =
  Literal | Read | Comparison | Guarded | Chain | Operation | Loop | Cases | Let | Call | Native | Query | Lookup;

/** What names an expression in a rater's trace, in its `debug` and in worksheets. */
export function debugKey(owner: PackageId, expr: Expr): string {
  return uniqueId(owner, `e${expr.id}`);
}

export function isGlobal(target: Sym | Local): target is Sym {
  return target instanceof Sym;
}

/** The expressions directly inside one. */
export function subexpressions(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case 'literal':
      return [];
    case 'read':
      return expr.indexes;
    case 'guarded':
      return [expr.value, ...expr.guards];
    case 'sum':
    case 'product':
    case 'dot':
    case 'vector':
    case 'operation':
    case 'native':
      return expr.operands;
    case 'comparison':
      return [expr.left, expr.right];
    case 'query':
      return [...expr.conditions.flatMap(({ values }) => values), expr.field, expr.point].filter(isDefined);
    case 'lookup':
      return expr.default ? [...expr.values, expr.default] : expr.values;
    case 'loop':
      return [expr.over, ...expr.operands];
    case 'cases':
      return expr.cases.flatMap(({ guards, value }) => [...guards, value]);
    case 'let':
      return [...expr.bindings.map(({ value }) => value), expr.body];
    case 'call':
      return expr.args.filter(isDefined);
  }
}
