import type { UnpluginInstance } from 'unplugin';
import { withEntryCheck } from '../core/wrong-entry.ts';
import { unplugin } from '../index.ts';
import type { Options } from '../options.ts';

const tame: UnpluginInstance<Options | undefined, false>['webpack'] = withEntryCheck('webpack', unplugin.webpack);

export type { Options };
export { tame as default, tame as 'module.exports' };
