import type { HelperName } from '@tame/runtime';
import type { Local } from '../../asg/expression.ts';
import { digest } from '../../util/digest.ts';
import { numberLiteral } from './syntax.ts';

/** A declaration whose name follows from its text, so that a program has it once. */
export interface Shared {
  readonly name: string;
  readonly code: string;
}

/** What a piece of code needs from the module around it. */
export class Needs {
  readonly helpers = new Set<HelperName>();
  readonly shared = new Map<string, Shared>();
  /** Variables that are used from inside a function, and so must be declared at the top level. */
  readonly pinned = new Set<string>();

  /** A copy of the helpers and shared declarations, to add to. */
  extended(): Needs {
    const copy = new Needs();
    for (const helper of this.helpers) copy.helpers.add(helper);
    for (const shared of this.shared.values()) copy.shared.set(shared.name, shared);
    return copy;
  }
}

/**
 * - `inline`: for a small rater, which V8 optimises as one function.
 * - `compact`: for a large one, whose statements V8 leaves unoptimised, so that they should do little but call.
 * - `debug`: the `?debug` build, which takes no shortcuts.
 */
export type Style = 'inline' | 'compact' | 'debug';

/** More would only cost stack, and such a kernel is not shared anyway. */
const MOST_CAPTURES = 48;

/**
 * A JavaScript function while its code is written: a rater's statements, a TAME function, or a *kernel*.
 *
 * A kernel holds one loop, and takes the names and numbers in it as arguments. Templates repeat a few shapes
 * thousands of times, so the loops of a large rater come down to a few dozen kernels, which V8 soon optimises.
 */
export class Frame {
  readonly needs: Needs;
  readonly style: Style;
  readonly isDebug: boolean;
  /** Whether the code runs as part of a TAME function. */
  readonly inFunction: boolean;
  temporaries = 0;
  /** In a rater's statements: the variables that are read, in order. */
  readonly reads = new Set<string>();
  readonly #outer: Frame | undefined;
  readonly #locals = new Map<Local, string>();
  /** The arguments of a kernel, as the outer frame writes them. */
  readonly #captures: string[] = [];

  constructor(needs: Needs, style: Style, inFunction: boolean, outer?: Frame) {
    this.needs = needs;
    this.style = style;
    this.isDebug = style === 'debug';
    this.inFunction = inFunction;
    this.#outer = outer;
  }

  helper(name: HelperName): string {
    this.needs.helpers.add(name);
    return name;
  }

  call(name: HelperName, ...args: string[]): string {
    let code = `${this.helper(name)}(${args[0] ?? ''}`;
    for (let i = 1; i < args.length; i++) code += `,${args[i]}`;
    return `${code})`;
  }

  temporary(): string {
    return `t${this.temporaries++}`;
  }

  /** The statement that declares the temporaries. */
  declarations(): string {
    return declareTemporaries(this.temporaries);
  }

  bind(local: Local, code: string): void {
    this.#locals.set(local, code);
  }

  local(local: Local): string {
    return this.#locals.get(local) ?? this.capture(this.#outer?.local(local) ?? '0');
  }

  number(value: number): string {
    const isLifted = this.#outer && value !== 0 && value !== 1 && this.#captures.length < MOST_CAPTURES;
    // Two numbers that happen to be equal are still two arguments, or the kernel's text would depend on them.
    return isLifted ? `a${this.#captures.push(this.#outer.number(value)) - 1}` : numberLiteral(value);
  }

  /** A variable that is set on each call. */
  variable(name: string): string {
    if (this.inFunction || this.#captures.length >= MOST_CAPTURES) this.needs.pinned.add(name);
    else if (this.#outer) return this.capture(this.#outer.variable(name));
    else this.reads.add(name);
    return name;
  }

  /** The same, to assign to. */
  target(name: string): string {
    if (this.#outer) this.needs.pinned.add(name);
    return name;
  }

  /** Something declared once at the top level. */
  fixed(name: string): string {
    return this.#outer && this.#captures.length < MOST_CAPTURES ? this.capture(this.#outer.fixed(name)) : name;
  }

  /** Declares a constant at the top level, once for all who ask for the same. */
  share(code: string): string {
    const name = `shared_${digest(code)}`;
    this.needs.shared.set(name, { name, code: `const ${name}=${code};` });
    return this.fixed(name);
  }

  /** Makes the value of an expression of the outer frame available in this kernel. */
  capture(outerCode: string): string {
    const known = this.#captures.indexOf(outerCode);
    return `a${known < 0 ? this.#captures.push(outerCode) - 1 : known}`;
  }

  /** Writes a kernel, and gives the call of it. */
  kernel(writeBody: (inner: Frame) => string): string {
    const inner = new Frame(this.needs, this.style, this.inFunction, this);
    const body = writeBody(inner);
    const text = `(${numbered('a', inner.#captures.length)}){${inner.declarations()}${body}}`;
    const name = `loop_${digest(text)}`;
    this.needs.shared.set(name, { name, code: `function ${name}${text}` });
    return `${name}(${inner.#captures.join(',')})`;
  }
}

export function declareTemporaries(count: number): string {
  return count === 0 ? '' : `var ${numbered('t', count)};`;
}

/** Such as `a0,a1,a2`. */
function numbered(prefix: string, count: number): string {
  let names = '';
  for (let i = 0; i < count; i++) names += i === 0 ? prefix + i : `,${prefix}${i}`;
  return names;
}
