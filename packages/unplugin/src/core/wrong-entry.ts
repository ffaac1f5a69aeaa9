import { PLUGIN_NAME, setUpError } from './messages.ts';

/** The entries of one family work in each other's bundlers. */
type Family = 'rollup' | 'esbuild' | 'webpack';

/** Makes a plugin say which entry to use when a bundler of another family calls it, instead of being passed over. */
export function withEntryCheck<Create extends (options?: never) => object>(family: Family, create: Create): Create {
  return ((options?: never) => {
    const plugin = create(options);
    // Hidden, since esbuild refuses a plugin with keys that it does not know.
    const add = (key: string, descriptor: PropertyDescriptor): void =>
      void Object.defineProperty(plugin, key, { configurable: true, ...descriptor });
    const apply: ((compiler: object) => void) | undefined = Reflect.get(plugin, 'apply');

    add('name', { value: PLUGIN_NAME, writable: true });
    // esbuild reads this before it looks at the other keys.
    if (family !== 'esbuild') add('setup', { get: () => refuse('esbuild', 'esbuild') });
    if (family !== 'rollup') add('buildStart', { value: refuseRollup, writable: true });
    // webpack calls this with its compiler, and Vite with its configuration.
    add('apply', {
      writable: true,
      value(host: object): unknown {
        if (!('hooks' in host)) return family === 'rollup' || refuse('Vite', 'vite');
        if (apply) return apply.call(plugin, host);
        return 'rspack' in host ? refuse('Rspack', 'rspack') : refuse('webpack', 'webpack');
      },
    });
    return plugin;
  }) as Create;
}

function refuseRollup(this: { meta: object }): never {
  return 'rolldownVersion' in this.meta ? refuse('Rolldown', 'rolldown') : refuse('Rollup', 'rollup');
}

function refuse(bundler: string, entry: string): never {
  throw setUpError(`With ${bundler}, import the plugin from '${PLUGIN_NAME}/${entry}'.`);
}
