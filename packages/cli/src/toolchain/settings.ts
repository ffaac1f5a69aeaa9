import { UsageError } from '../errors.ts';

/**
 * The reference's settings that can change a rater, with what they do there. It takes any value for "on", even `false`.
 * The others switch off checks or debugging, or name paths for its own tools, and so can be ignored.
 */
const REFUSED = new Map([
  [
    'legacy-classify',
    'it selects the classifier and the division of the reference before v19, which give other numbers. ' +
      'Remove it, and compare the old module with the new one by `tame diff`',
  ],
  ['__relroot', 'it changes which files the imports name. Remove it, and give --root'],
  ['__srcpkg', 'it renames the package, and so the classes named after it. Remove it, or move the file'],
]);

/** Checks the `key=value` arguments, and those that Make hands to every step in `TAME_PARAMS`. */
export function checkSettings(given: readonly string[], env: Record<string, string | undefined>): void {
  const stray = given.find((setting) => !setting.includes('='));
  if (stray !== undefined) throw new UsageError(`unexpected argument '${stray}': only key=value may follow the output`);
  for (const setting of given) refuse(setting, '');
  // The shell would take the quotes off, on the way from the variable to the arguments.
  for (const setting of env.TAME_PARAMS?.replace(/["']/g, '').split(/\s+/) ?? []) refuse(setting, ' in TAME_PARAMS');
}

function refuse(setting: string, where: string): void {
  const [key = '', value] = setting.split('=');
  const reason = REFUSED.get(key);
  if (reason && value) throw new UsageError(`the setting ${setting}${where} is not supported: ${reason}`);
}
