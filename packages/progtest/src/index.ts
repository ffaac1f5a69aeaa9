// The Summary Page bundles this file, so nothing that it imports may need Node.
export type { Failure, Outcome, Place, TestCase, TestError, TestedRater, TestFile } from './case.ts';
export { compare } from './compare.ts';
export { KEYS_OF_A_CASE, parseTests } from './parse.ts';
export { isThrown, runCase } from './run.ts';
export { wordsOfModule } from './words.ts';
