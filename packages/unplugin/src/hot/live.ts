import type { Signal } from './signals.ts';

export interface Live {
  /** Stands for the module's exports. Its functions and objects stay the same while their contents follow. */
  readonly exports: object;
  /** Tells whether the app has taken care of it, so that the importers need not run again. */
  update(next: object): boolean;
  subscribe(listener: () => void): () => void;
}

/**
 * Stand-ins for a rater's exports, so that whatever an app holds goes on to the next version. They are plain objects
 * with getters, not proxies, so that `structuredClone` and a debugger treat them as they would in a build.
 *
 * This is sent to the page as text, so it may use nothing from outside itself.
 */
export function createLive(first: object, signals: readonly Signal[] = []): Live {
  interface StandIn {
    target: object;
    readonly face: object;
    readonly members: Map<string, StandIn>;
  }
  const byTarget = new WeakMap<object, StandIn>();
  const listeners = new Set<() => void>();
  const exports = standInFor(first);
  /** Whether a framework has tracked every read. Unknown until the first. */
  let areReadsTracked: boolean | undefined;
  let current: unknown = Reflect.get(first, 'rater');

  function noteRead(): void {
    const isTracked = signals.some((signal) => signal.track());
    areReadsTracked = isTracked && areReadsTracked !== false;
  }

  function isFollowed(value: unknown): value is object {
    return typeof value === 'function' || (typeof value === 'object' && value !== null && !Array.isArray(value));
  }

  function standInFor(target: object): StandIn {
    const known = byTarget.get(target);
    if (known) return known;
    const call = (...args: unknown[]): unknown => {
      noteRead();
      return (standIn.target as typeof call)(...args);
    };
    const standIn: StandIn = { target, face: typeof target === 'function' ? call : {}, members: new Map() };
    point(standIn, target);
    return standIn;
  }

  function read({ target, members }: StandIn, key: string): unknown {
    const value: unknown = Reflect.get(target, key);
    if (!isFollowed(value)) {
      noteRead();
      return value;
    }
    const member = standInFor(value);
    members.set(key, member);
    return member.face;
  }

  function point(standIn: StandIn, target: object): void {
    const { face, members } = standIn;
    standIn.target = target;
    byTarget.set(target, standIn);
    for (const key of Object.keys(face)) Reflect.deleteProperty(face, key);
    for (const key of Object.keys(target)) {
      Object.defineProperty(face, key, {
        enumerable: true,
        configurable: true,
        get: () => read(standIn, key),
        set: (value) => Reflect.set(standIn.target, key, value),
      });
    }
    for (const [key, member] of members) {
      const value: unknown = Reflect.get(target, key);
      if (isFollowed(value) && value !== member.target) point(member, value);
    }
  }

  return {
    exports: exports.face,
    update(next) {
      // A bundler may make a new namespace object for the same version, so it is the rater that tells them apart.
      if (Reflect.get(next, 'rater') === current) return true;
      current = Reflect.get(next, 'rater');
      point(exports, next);
      const isHandled = listeners.size > 0 || areReadsTracked === true;
      if (!isHandled) areReadsTracked = undefined;
      for (const signal of signals) signal.notify();
      for (const listener of [...listeners]) {
        try {
          listener();
        } catch (error) {
          console.error(error);
        }
      }
      return isHandled;
    },
    subscribe(listener) {
      // Wrapped, so that a function that subscribes twice has two subscriptions.
      const subscription = (): void => listener();
      listeners.add(subscription);
      return () => void listeners.delete(subscription);
    },
  };
}
