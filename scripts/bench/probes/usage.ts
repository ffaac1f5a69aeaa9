// Loaded with --import into a process whose cost is wanted as a whole.
import { writeSync } from 'node:fs';
import { cpuTime } from './clock.ts';

export interface Usage {
  /** Milliseconds. */
  cpu: number;
  wall: number;
  megabytes: number;
}

process.on('exit', () => {
  const usage: Usage = { cpu: cpuTime(), wall: performance.now(), megabytes: process.resourceUsage().maxRSS / 1024 };
  writeSync(1, `\n${JSON.stringify(usage)}\n`);
});
