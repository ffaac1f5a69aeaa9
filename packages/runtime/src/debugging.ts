import type { Value } from './value.ts';

export type DebugLog = Record<string, Value[]>;

let debugLog: DebugLog = {};

export function startDebugLog(): DebugLog {
  debugLog = {};
  return debugLog;
}

/** Adds a value to those that an expression has taken in this call. */
export function recorded(id: string, value: Value): Value {
  const values = debugLog[id];
  if (values) values.push(value);
  else debugLog[id] = [value];
  return value;
}

/** `c:debug-to-console`. */
export function logged(value: Value): Value {
  console.log(value);
  return value;
}
