import type { Group, Match, Member } from '../../asg/definition.ts';
import type { Expr, Operator } from '../../asg/expression.ts';
import { constantValue } from '../../asg/shapes.ts';
import { isValue, type Sym } from '../../symbols/symbol.ts';
import { isDefined } from '../../util/collections.ts';
import { digest } from '../../util/digest.ts';
import { type ExpressionWriter, OPERATORS } from './expressions.ts';
import type { Frame } from './frame.ts';
import { isNumber, isNumberVector } from './proofs.ts';
import type { Derivation } from './statement.ts';
import { dataLiteral, numbersLiteral, PURE, variableOf } from './syntax.ts';

/** Joining more masks than this would nest the calls too deeply. */
const MOST_NESTED_JOINS = 24;
const MOST_INLINE_VALUES = 8;

/** The outcomes that pass, as the runtime's `whereCompares` numbers them. */
const OUTCOMES: Record<Operator, number> = { lt: 2, eq: 4, gt: 16, lte: 2 | 4, gte: 16 | 4, ne: 1 | 2 | 16 };

/** Brings code of the statement into the place where a cell is tested. */
type Bring = (outerCode: string) => string;

/** Whether a class value holds, as a condition. */
export function writeHolds(symbol: Sym, value: string, frame: Frame): string {
  if (frame.isDebug || symbol.isExtern || symbol.realDim === 2) return frame.call('classHolds', value);
  return symbol.realDim === 0 ? `${value}===1` : frame.call('anyIndexHolds', value);
}

/** Writes the values of groups and matches. */
export class ClassWriter {
  readonly #writer: ExpressionWriter;
  readonly #frame: Frame;
  /** Masks of single matches that other classes may want too, by the variable that is to hold each. */
  readonly commonMasks = new Map<string, Derivation>();

  constructor(writer: ExpressionWriter) {
    this.#writer = writer;
    this.#frame = writer.frame;
  }

  value(member: Member): string {
    if (member.dim === 0) return `${this.#scalar(member)}?1:0`;
    if (member.dim === 1 && !this.#frame.isDebug) return this.#frame.call('cellsOfMask', this.#mask(member));
    return member.kind === 'match' ? this.#loop(member) : this.#joined(member);
  }

  #scalar(member: Member): string {
    if (member.kind === 'match') return this.#test(member, this.#subject(member), (code) => code);
    return member.members.length === 0 ? String(!member.isAny) : this.#scalarPart(member);
  }

  #scalarPart(group: Group): string {
    let code = '';
    for (const member of membersOf(group, 0)) code += (code && (group.isAny ? '||' : '&&')) + this.#scalar(member);
    return `(${code})`;
  }

  /** A function or a type has no value. */
  #subject({ subject }: Match): string {
    return isValue(subject) ? this.#writer.name(subject) : 'undefined';
  }

  /** The steps of the language's definition, one vector or matrix at a time. */
  #joined(group: Group): string {
    const frame = this.#frame;
    const isAny = String(group.isAny);
    const join = (dim: 1 | 2): string | undefined => {
      const values = membersOf(group, dim).map((member) => this.value(member));
      return values.length < 2
        ? values[0]
        : frame.call(dim === 1 ? 'joinVectors' : 'joinMatrices', isAny, `[${values}]`);
    };
    const [vector, matrix] = [join(1), join(2)];
    const cells = vector && matrix ? frame.call('joinRows', isAny, matrix, vector) : (matrix ?? vector ?? '');
    return membersOf(group, 0).length === 0 ? cells : frame.call('joinScalar', isAny, cells, this.#scalarPart(group));
  }

  /** A vector's cells, in the form of the runtime's masks. */
  #mask(member: Member): string {
    const frame = this.#frame;
    if (member.kind === 'match') return this.#commonMask(member) ?? this.#loop(member);
    const vectors = membersOf(member, 1);
    if (vectors.length > MOST_NESTED_JOINS) return this.#joined(member);
    let joined = '';
    for (const vector of vectors) {
      const mask = this.#mask(vector);
      joined = joined ? frame.call(member.isAny ? 'whereEither' : 'whereBoth', joined, mask) : mask;
    }
    if (vectors.length === member.members.length) return joined;
    return frame.call(member.isAny ? 'whereElse' : 'whereAlso', joined, this.#scalarPart(member));
  }

  /** Raters ask the same few questions in class after class, so each mask is named after its code and worked out once. */
  #commonMask(match: Match): string | undefined {
    const { subject, test } = match;
    const code = isNumberVector(subject) ? this.#maskOfMatch(match) : undefined;
    const isFixed =
      subject.type !== 'const' && (test.kind !== 'compare' || constantValue(test.comparand) !== undefined);
    if (!code || !isFixed) return code;
    const variable = `mask_${digest(code)}`;
    this.commonMasks.set(variable, { variable, value: code, read: variableOf(subject) });
    return this.#frame.variable(variable);
  }

  #maskOfMatch(match: Match): string | undefined {
    const { test } = match;
    const frame = this.#frame;
    if (test.kind === 'compare' && test.against === 'value' && isNumber(test.comparand)) {
      return frame.call(
        'whereCompares',
        this.#subject(match),
        String(OUTCOMES[test.operator]),
        this.#writer.value(test.comparand),
      );
    }
    if (test.kind === 'type' && test.type.items)
      return frame.call('whereInSet', this.#subject(match), variableOf(test.type));
    const values = test.kind === 'one-of' ? test.comparands.map(constantValue) : [undefined];
    if (!values.every(isDefined)) return undefined;
    const set = frame.share(PURE + frame.call('valueSet', numbersLiteral(values.toSorted((a, b) => a - b))));
    return frame.call('whereInSet', this.#subject(match), set);
  }

  /** A kernel that tests each cell of a vector or a matrix. */
  #loop(match: Match): string {
    return this.#frame.kernel((inner) => {
      const subject = inner.capture(this.#subject(match));
      const test = this.#test(match, 'row[i]', (code) => inner.capture(code));
      const cells = `const cells=${inner.call('newVector', 'row.length')};for(let i=0;i<row.length;i++)cells[i]=${test}?1:0;`;
      if (match.dim === 1) return `const row=${subject};${cells}return cells`;
      const row = `const row=${inner.call('cellsOfRow', `${subject}[r]`)};`;
      return `const rows=new Array(${subject}.length);for(let r=0;r<rows.length;r++){${row}${cells}rows[r]=cells}return rows`;
    });
  }

  #test({ test }: Match, cell: string, bring: Bring): string {
    const frame = this.#frame;
    const comparand = (expr: Expr): string => bring(this.#writer.value(expr));
    switch (test.kind) {
      case 'compare': {
        const operator = OPERATORS[test.operator] + (test.operator === 'eq' || test.operator === 'ne' ? '=' : '');
        if (test.against === 'zero') return `${cell}${operator}0`;
        return (
          cell +
          operator +
          (test.against === 'value' ? comparand(test.comparand) : `(${comparand(test.comparand)}[i]||0)`)
        );
      }
      case 'one-of':
        if (test.comparands.length > MOST_INLINE_VALUES) {
          return `${bring(`[${test.comparands.map((expr) => this.#writer.value(expr))}]`)}.indexOf(${cell})>=0`;
        }
        return `(${test.comparands.map((expr) => `${cell}===${comparand(expr)}`).join('||')})`;
      case 'type':
        if (test.type.name === 'float' || test.type.name === 'empty') return String(test.type.name === 'float');
        if (test.type.name === 'integer') return `${cell}%1===0`;
        return frame.call('isInSet', bring(variableOf(test.type)), cell);
      case 'zip':
        return frame.call('hasZipPrefix', bring(frame.share(`${PURE}new Set(${dataLiteral(test.prefixes)})`)), cell);
    }
  }
}

function membersOf({ members }: Group, dim: number): Member[] {
  return members.filter((member) => member.dim === dim);
}
