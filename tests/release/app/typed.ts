import { compile, type Diagnostic, type Host, type Options, type Result } from 'unplugin-tame/compiler';
import rater, { consts, quote } from './suppliers/acme.xml';
import referral from './suppliers/acme.xml?only=submit&tame';

const { premium, vars, classes } = rater({ area: [150], roof: [consts.ROOF_TILE], claims: [[1]] }, false);
export const numbers: number[] = [premium, vars.premBuilding, ...vars.premEach, quote({}).premium, referral({}).premium];
export const isReferred: boolean = classes.submit;
// @ts-expect-error A misspelt param.
rater({ aera: [150] });

const host: Host = { readFile: () => undefined };
const options: Options = { root: '/', core: 'builtin', roots: 'program', compat: true, warnings: { '*': 'warn' }, host };
const result: Result = await compile('a.xml', options);
export const diagnostics: readonly Diagnostic[] = result.diagnostics;
