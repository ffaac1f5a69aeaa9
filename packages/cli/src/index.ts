export type { Surroundings } from './io/terminal.ts';
export { main } from './main.ts';
