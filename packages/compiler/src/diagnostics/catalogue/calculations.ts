import { compat, didYouMean, error, quote, quoteAll, warning } from '../message.ts';

const shapeOf = (dim: number): string => ['a scalar', 'a vector', 'a matrix'][dim] ?? 'a matrix';
const badIndex = (text: string, help?: string) => error('bad-index', text, help);
const badGenerator = (name: string, lack: string) => error('bad-generator', `the generator ${quote(name)} ${lack}`);

export const calculations = {
  missingOperand: (tag: string, needed: number) =>
    error('missing-operand', `${quote(tag)} needs ${needed === 1 ? 'a calculation' : `${needed} calculations`}`),
  missingGuard: (tag: string) =>
    error('missing-operand', `${quote(tag)} needs a \`c:when\``, 'the case that always holds is `c:otherwise`'),
  missingValues: (tag: string) => error('missing-operand', `${quote(tag)} needs \`c:values\``),
  unreadableType: (name: string, type: string) =>
    error('bad-type', `${quote(name)} is of the type ${quote(type)}, which is not a number`),
  valuelessConstant: (name: string) => error('bad-number', `the constant ${quote(name)} has no value`),
  missingIndex: (name: string, dim: number) =>
    error(
      'missing-index',
      `${quote(name)} is ${shapeOf(dim)}, and needs an index here`,
      `pick an element with \`index\`, or add them up with \`<c:sum of="${name}" />\``,
    ),
  missingMatrixIndex: (name: string) =>
    error(
      'missing-index',
      `${quote(name)} is a matrix, and needs \`c:index\` here`,
      'give one `c:index` for the row and one for the column',
    ),
  tooManyIndexes: (name: string, tag: string) =>
    badIndex(`${quote(name)} has fewer dimensions than it has ${quote(tag)} elements`),
  bothIndexForms: (name: string) => badIndex(`${quote(name)} has both an \`index\` attribute and a \`c:index\``),
  indexedLiteral: (name: string) => badIndex(`the literal ${quote(name)} cannot have an index`),
  loopOverScalar: (name: string) =>
    error('loop-over-scalar', `${quote(name)} is a scalar, so there is nothing to loop over`),
  badDimension: (text: string) =>
    error('bad-value', `\`dim\` cannot be ${quote(text)}`, 'use `0`, `1`, `2`, `vector` or `matrix`'),
  generatorWithoutLoop: (name: string) => badGenerator(name, 'needs `of`'),
  generatorWithoutTerms: (name: string) => badGenerator(name, 'needs a calculation for its terms'),
  generatorOutsideRate: (name: string) => badGenerator(name, 'is not inside a rate'),
  recurseOutsideFunction: (tag: string) => error('misplaced-element', `${quote(tag)} can only stand in a function`),
  unknownArgument: (name: string, callee: string, similar: string | undefined, params: readonly string[]) =>
    error(
      'unknown-argument',
      `${quote(callee)} has no param ${quote(name)}`,
      didYouMean(name, similar) ?? `it takes ${quoteAll(params) || 'none'}`,
    ),
  argumentTwice: (name: string, callee: string) =>
    error('repeated-argument', `${quote(name)} is given twice to ${quote(callee)}`),
  unknownNative: (name: string, operands: number) =>
    error('unknown-function', `the runtime has no ${quote(name)} of ${operands} operands`),

  indexedScalar: (name: string) =>
    warning('indexed-scalar', `${quote(name)} is a scalar, so with an index it reads as 0`, 'remove the index'),
  vectorAsIndex: (name: string) => warning('vector-as-number', `the index ${quote(name)} is not a scalar`),
  vectorAsNumber: (name: string | undefined) =>
    warning(
      'vector-as-number',
      `${name ? quote(name) : 'this'} is a vector where a number belongs`,
      'that works for one element, and gives NaN for more',
    ),
  ignoredIndex: (tag: string) =>
    warning('ignored-operand', `this ${quote(tag)} is ignored, as the \`index\` attribute is a literal`),
  localAsConstant: (name: string) => warning('style', `\`c:const\` reads the local ${quote(name)}`, 'use `c:value-of`'),
  strayMatchVector: () =>
    warning(
      'stray-cmatch',
      '`_CMATCH_` is read outside a rate with `class` or `no`',
      'it holds whatever the last such rate left',
    ),
  scalarClassesOnly: (name: string) =>
    warning(
      'scalar-classes',
      `the classes of ${quote(name)} are all scalar, so it has no indexes and is 0`,
      'use a `rate`, or add a vector class',
    ),
  guidedCalls: (name: string) =>
    warning('experimental', `${quote(name)} uses guided tail calls, which are experimental`),
  hiddenParam: (name: string) =>
    warning('experimental', `a binding hides the param ${quote(name)}, so this guided call leaves it as it is`),
  missingKey: (key: number, table: string) =>
    warning(
      'interpolation-gap',
      `${quote(table)} has no row for the key ${key}`,
      'around it the interpolation slides to 0',
    ),

  capturedName: (name: string) =>
    compat('compat-local-name', `a local is named ${quote(name)}`, 'confuses it with a variable of its own'),
  productLoop: () => compat('compat-product-of', 'this `c:product` has `of`', 'always gives 0'),
  droppedGuard: () => compat('compat-literal-guard', 'this guard is on a `#` name or index', 'drops it'),
  bindingAsIndex: (name: string) =>
    compat('compat-index', `the index ${quote(name)} is a binding`, 'does not see bindings in an `index` attribute'),
  paramAsIndex: (name: string) =>
    compat(
      'compat-index',
      `the index ${quote(name)} is a param`,
      'leaves it without its default unless something else reads it',
    ),
  vectorInSum: () => compat('compat-vector-sum', 'an operand of this sum is a vector', 'joins the operands as text'),
  misplacedGuidedCall: () =>
    compat(
      'compat-guided-call',
      'this guided call is not in tail position, or its flag may be 0',
      'gives 0 for it and changes the params',
    ),
};
