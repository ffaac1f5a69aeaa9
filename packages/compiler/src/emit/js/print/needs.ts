import type { HelperName } from '@tame/runtime';
import { digest } from '../../../util/digest.ts';

/** What printed code needs from the module around it. */
export class Needs {
  readonly helpers = new Set<HelperName>();
  /** Declarations whose names follow from their text, so that a program has each once. */
  readonly shared = new Map<string, string>();
  /** Variables that a kernel uses without taking them as arguments, so that they must stand at the top level. */
  readonly pinned = new Set<string>();

  /** A copy of the helpers and shared declarations, to add to. */
  extended(): Needs {
    const copy = new Needs();
    for (const helper of this.helpers) copy.helpers.add(helper);
    for (const [name, code] of this.shared) copy.shared.set(name, code);
    return copy;
  }

  helper(name: HelperName): string {
    this.helpers.add(name);
    return name;
  }

  call(name: HelperName, ...args: string[]): string {
    return `${this.helper(name)}(${args.join(',')})`;
  }

  /** Declares a constant, and gives its name. */
  shareValue(code: string): string {
    return this.declare(`shared_${digest(code)}`, code);
  }

  /** The same under a name that always stands for the same code. */
  declare(name: string, code: string): string {
    this.shared.set(name, `const ${name}=${code};`);
    return name;
  }

  /** Declares a function, given from its params on, and gives its name. */
  shareKernel(code: string): string {
    const name = `kernel_${digest(code)}`;
    this.shared.set(name, `function ${name}${code}`);
    return name;
  }
}
