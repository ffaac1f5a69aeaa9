// The part of the view that needs no compiler, and so can run in the Summary Page.
export * from './curves.ts';
export type { WrittenRow, WrittenTable } from './rows.ts';
export * from './steps.ts';
export * from './terms.ts';
