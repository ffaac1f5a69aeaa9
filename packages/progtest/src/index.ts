// The Summary Page bundles this file, so nothing that it imports may need Node.
export type { Failure, Outcome, Place, TestCase, TestError, TestedRater, TestFile } from './case.ts';
export { compare } from './compare.ts';
export { parseTests } from './parse.ts';
export { runCase } from './run.ts';
export { wordsOfModule } from './words.ts';
