import type { UnpluginInstance } from 'unplugin';
import { withEntryCheck } from '../core/wrong-entry.ts';
import { unplugin } from '../index.ts';
import type { Options } from '../options.ts';

// webpack's plugin works in both bundlers, and Rspack's only in Rspack.
const create = unplugin.webpack as unknown as typeof unplugin.rspack;
const tame: UnpluginInstance<Options | undefined, false>['rspack'] = withEntryCheck('webpack', create);

export type { Options };
export { tame as default, tame as 'module.exports' };
