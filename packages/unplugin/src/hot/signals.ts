// Vue and Svelte reset the state of a component whose imports are replaced. So where a rater is read only by their
// templates and derived values, we make those run again instead.
import type { DevEnvironment } from 'vite';

/** Called on each read of a rater. If the framework will run the reader again on `notify`, `track` is true. */
export interface Signal {
  track(): boolean;
  notify(): void;
}

/** The functions are sent to the page as text, with the namespace of `module`. */
const SIGNALS = [
  { plugin: 'vite:vue', module: 'vue', create: vueSignal },
  { plugin: 'vite-plugin-svelte', module: 'svelte/reactivity', create: svelteSignal },
];

export type SignalSource = (typeof SIGNALS)[number];

interface Vue {
  shallowRef(value: number): { readonly dep?: { track?(): unknown } };
  triggerRef(ref: object): void;
}

function vueSignal(vue: Vue): Signal {
  const version = vue.shallowRef(0);
  // Vue has no public way to ask whether a read is tracked. Without this one, none counts as tracked.
  return { track: () => Boolean(version.dep?.track?.()), notify: () => vue.triggerRef(version) };
}

interface Svelte {
  createSubscriber?(start: (update: () => void) => () => void): () => void;
}

function svelteSignal(svelte: Svelte): Signal {
  const updates = new Set<() => void>();
  return {
    track() {
      const before = updates.size;
      svelte.createSubscriber?.((update) => {
        updates.add(update);
        return () => updates.delete(update);
      })();
      return updates.size > before;
    },
    notify() {
      for (const update of [...updates]) update();
    },
  };
}

/** Those of the frameworks that the page has. */
export async function signalsIn(
  { config, pluginContainer }: DevEnvironment,
  importer: string,
): Promise<SignalSource[]> {
  const signals: SignalSource[] = [];
  for (const signal of config.consumer === 'client' ? SIGNALS : []) {
    const isUsed = config.plugins.some(({ name }) => name.startsWith(signal.plugin));
    if (isUsed && (await pluginContainer.resolveId(signal.module, importer).catch(() => null))) signals.push(signal);
  }
  return signals;
}
