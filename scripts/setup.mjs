// Makes a fresh clone ready: installs what the lockfile lists if that is missing, and builds dist/.
// Plain JavaScript, because it runs before anything that could read TypeScript is installed.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

/** @param {string} file */
const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const isInstalled = modified('node_modules/.package-lock.json') >= modified('package-lock.json');
// `npm ci` runs the build too, as the `prepare` script.
execSync(isInstalled ? 'npm run -s build' : 'npm ci --include=dev', { stdio: 'inherit' });
