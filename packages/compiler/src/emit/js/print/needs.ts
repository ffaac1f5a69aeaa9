import type { HelperName } from '@tame/runtime';
import { getOrCreate } from '../../../util/collections.ts';
import { digest } from '../../../util/digest.ts';

/** A declaration whose name follows from its text, so that a program has it once. */
export interface Shared {
  readonly name: string;
  readonly code: string;
}

/** What printed code needs from the module around it. */
export class Needs {
  readonly helpers = new Set<HelperName>();
  readonly shared = new Map<string, Shared>();
  /** Variables that a kernel uses without taking them as arguments, so that they must stand at the top level. */
  readonly pinned = new Set<string>();
  readonly #kernels: Map<string, Shared>;

  /** `kernels` are those that have been named so far, by their text. */
  constructor(kernels = new Map<string, Shared>()) {
    this.#kernels = kernels;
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
    this.shared.set(name, { name, code: `const ${name}=${code};` });
    return name;
  }

  /** Declares a function, given from its params on, and gives its name. */
  shareKernel(code: string): string {
    const kernel = getOrCreate(this.#kernels, code, kernelOf);
    this.shared.set(kernel.name, kernel);
    return kernel.name;
  }
}

function kernelOf(code: string): Shared {
  const name = `kernel_${digest(code)}`;
  return { name, code: `function ${name}${code}` };
}
