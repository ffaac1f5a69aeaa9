import type { Code, CodeOf, Slot } from '../code.ts';
import type { Condition, Statement } from '../statement.ts';
import { dataLiteral, numberLiteral, PURE, variableOf } from '../syntax.ts';
import type { Needs } from './needs.ts';

/** More would only cost stack, and such a kernel is not shared anyway. */
const MOST_ARGUMENTS = 48;

/** JavaScript parsers recurse on each arm of a conditional, so a long choice is cut into runs. */
const ARMS_IN_A_RUN = 50;

/**
 * Prints the code of one JavaScript function: a rater's statements, a TAME function, or a *kernel*.
 *
 * A kernel holds one loop or statement, and takes the names and numbers in it as arguments. Templates repeat a few
 * shapes thousands of times, so a large rater comes down to a hundred kernels or so, which V8 soon optimises.
 */
export class Printer {
  temporaries = 0;
  readonly #needs: Needs;
  /** Of a kernel: the function that calls it, and the arguments as that one prints them. */
  readonly #outer: Printer | undefined;
  readonly #arguments: string[] = [];
  readonly #slots = new Map<Slot, string>();

  constructor(needs: Needs, outer?: Printer) {
    this.#needs = needs;
    this.#outer = outer;
  }

  name(slot: Slot, name: string): string {
    this.#slots.set(slot, name);
    return name;
  }

  statement({ target, before, condition, value, after, isOutlined }: Statement): string {
    let text = '';
    for (const effect of before) text += `${this.#bare(effect)};`;
    if (isOutlined || value.kind === 'loop') text += `${target}=${this.#kernel(value, condition)};`;
    else if (!condition) text += `${target}=${this.#bare(value)};`;
    else text += `${target}=${this.print(condition.test)}?${this.print(value)}:${this.print(condition.otherwise)};`;
    for (const effect of after) text += `${this.#bare(effect)};`;
    return text;
  }

  /** What it gives can be an operand without further brackets. */
  print(code: Code): string {
    switch (code.kind) {
      case 'number':
        return code.data === 0 || code.data === 1 ? String(code.data) : this.#literal(numberLiteral(code.data));
      case 'string':
        return this.#literal(dataLiteral(code.data));
      case 'variable':
        return this.#global(code.data.name, true);
      case 'constant':
        return this.#global(code.data, false);
      case 'shared':
        return this.#global(this.#needs.shareValue(PURE + new Printer(this.#needs).#join(code.parts, '')), false);
      case 'local':
        return this.#local(code.data);
      case 'runtime':
        this.#needs.helpers.add(code.data);
        return code.data;
      case 'helper':
      case 'report':
        this.#needs.helpers.add(code.data);
        return `${code.data}(${this.#join(code.parts, ',')})`;
      case 'call':
        return `${variableOf(code.data)}(${this.#join(code.parts, ',')})`;
      case 'assign':
      case 'flag':
        return `(${this.#bare(code)})`;
      case 'sequence':
      case 'selection':
        return this.#group(code.parts, ',');
      case 'operation':
        return this.#group(code.parts, code.data);
      case 'list':
        return `[${this.#join(code.parts, ',')}]`;
      case 'orZero':
        return `(${this.#join(code.parts, '')}||0)`;
      case 'element':
        return `(${this.print(code.parts[0] as Code)}[${this.#bare(code.parts[1] as Code)}]||0)`;
      case 'choice':
        return this.#choice(code.parts);
      case 'loop':
        return this.#kernel(code);
      case 'syntax': {
        let text = code.data[0] as string;
        for (let i = 0; i < code.parts.length; i++) text += this.print(code.parts[i] as Code) + code.data[i + 1];
        return text;
      }
    }
  }

  /** Without the brackets that only an operand needs. */
  #bare(code: Code): string {
    if (code.kind === 'flag') return `${this.#join(code.parts, '')}?1:0`;
    if (code.kind !== 'assign') return this.print(code);
    const value = this.#bare(code.parts[1] as Code);
    return `${this.#target(code.parts[0] as Code)}=${value}`;
  }

  #join(parts: readonly Code[], separator: string): string {
    let text = '';
    for (let i = 0; i < parts.length; i++) {
      const part = parts[i] as Code;
      text += (i > 0 ? separator : '') + (separator === ',' ? this.#bare(part) : this.print(part));
    }
    return text;
  }

  #group(parts: readonly Code[], separator: string): string {
    return parts.length === 1 ? this.print(parts[0] as Code) : `(${this.#join(parts, separator)})`;
  }

  #choice(parts: readonly Code[]): string {
    let runs = '';
    let arms = '';
    for (let i = 0; i < parts.length - 1; i += 2) {
      if (i > 0 && i % (2 * ARMS_IN_A_RUN) === 0) [runs, arms] = [`${runs}(${arms}null)??`, ''];
      arms += `${this.print(parts[i] as Code)}?${this.print(parts[i + 1] as Code)}:`;
    }
    const last = `(${arms}${this.print(parts.at(-1) as Code)})`;
    return runs ? `(${runs}${last})` : last;
  }

  /** Declares the kernel of a value, and gives the call of it. */
  #kernel(value: Code, condition?: Condition): string {
    const kernel = new Printer(this.#needs, this);
    const skip = condition ? `if(!${kernel.print(condition.test)})return ${kernel.print(condition.otherwise)};` : '';
    const body = skip + (value.kind === 'loop' ? kernel.#loop(value) : `return ${kernel.#bare(value)}`);
    const code = `(${numbered('a', kernel.#arguments.length)}){${declareTemporaries(kernel.temporaries)}${body}}`;
    return `${this.#needs.shareKernel(code)}(${kernel.#arguments.join(',')})`;
  }

  #loop({ data: { index, result }, parts }: CodeOf<'loop'>): string {
    const length = `const n=${this.print(parts[0] as Code)};`;
    this.name(index, 'i');
    const term = this.#bare(parts[1] as Code);
    const start = { sum: '0', product: '1', list: 'new Array(n)', numbers: 'newVector(n)' }[result];
    if (result === 'numbers') this.#needs.helpers.add('newVector');
    const step = result === 'sum' ? '+=' : result === 'product' ? '*=' : '[i]=';
    return `${length}let r=${start};for(let i=0;i<n;i++)r${step}${term};return r`;
  }

  #target(code: Code): string {
    if (code.kind === 'local') return this.#slots.get(code.data) ?? this.name(code.data, `t${this.temporaries++}`);
    if (code.kind !== 'variable') return this.print(code);
    if (this.#outer) this.#needs.pinned.add(code.data.name);
    return code.data.name;
  }

  #local(slot: Slot): string {
    return this.#slots.get(slot) ?? this.#argument((this.#outer as Printer).#local(slot));
  }

  /** Two literals that happen to be equal are still two arguments, or the kernel's text would depend on them. */
  #literal(text: string): string {
    if (!this.#outer || this.#arguments.length >= MOST_ARGUMENTS) return text;
    return `a${this.#arguments.push(this.#outer.#literal(text)) - 1}`;
  }

  #global(name: string, isVariable: boolean): string {
    if (!this.#outer) return name;
    if (this.#arguments.length < MOST_ARGUMENTS) return this.#argument(this.#outer.#global(name, isVariable));
    if (isVariable) this.#needs.pinned.add(name);
    return name;
  }

  #argument(outerText: string): string {
    const known = this.#arguments.indexOf(outerText);
    return `a${known < 0 ? this.#arguments.push(outerText) - 1 : known}`;
  }
}

export function declareTemporaries(count: number): string {
  return declareVariables(numbered('t', count));
}

export function declareVariables(list: string): string {
  return list === '' ? '' : `var ${list};`;
}

/** Such as `a0,a1,a2`. */
function numbered(prefix: string, count: number): string {
  let names = '';
  for (let i = 0; i < count; i++) names += i === 0 ? prefix + i : `,${prefix}${i}`;
  return names;
}
