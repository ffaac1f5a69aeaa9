export type { Surroundings } from './io/terminal.ts';
export { main } from './main.ts';
export { tamec, tameld } from './toolchain/programs.ts';
