// Paths with `/` separators, on every system. The compiler imports nothing from Node.

/** `path` made absolute from `base`, without `.` and `..`. */
export function resolvePath(base: string, path: string): string {
  const given = path.replaceAll('\\', '/');
  const whole = /^([A-Za-z]:)?\//.test(given) ? given : `${base.replaceAll('\\', '/')}/${given}`;
  const [, drive = '', rest = ''] = /^(\/(?=\/[^/]+\/.)|[^/]*)(.*)$/s.exec(whole) ?? [];
  const steps: string[] = [];
  for (const step of rest.split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return `${base === '/' && drive === '/' ? '' : drive}/${steps.join('/')}`;
}

export function directoryOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/')) || '/';
}

/** The part of `path` below `directory`, if it is there. */
export function pathBelow(directory: string, path: string): string | undefined {
  const prefix = directory.endsWith('/') ? directory : `${directory}/`;
  // Windows ignores case, and its tools disagree about that of a drive's letter.
  const isBelow = path.startsWith(prefix) || (path[1] === ':' && path.toLowerCase().startsWith(prefix.toLowerCase()));
  return isBelow ? path.slice(prefix.length) : undefined;
}

export function relativePath(from: string, to: string): string {
  const [origin, target] = [from.split('/').filter(Boolean), to.split('/').filter(Boolean)];
  let shared = 0;
  while (shared < origin.length && origin[shared] === target[shared]) shared++;
  return '../'.repeat(origin.length - shared) + target.slice(shared).join('/');
}

export function withoutExtension(path: string): string {
  return path.replace(/\.[^./]*$/, '');
}
