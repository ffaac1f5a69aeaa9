import { messageOf } from '../errors.ts';
import type { RaterModule } from '../modules.ts';
import { type Input, outputOf, type Rater } from '../raters.ts';
import { fieldValue, paramValue, type RowContext } from './cells.ts';
import type { Column } from './columns.ts';
import { parseQuote } from './json-quote.ts';
import { type BookOptions, type Json, type Quote, QuoteError, type Row } from './quote.ts';
import { withConstants } from './words.ts';

/** The params of a quote for a rater, or why there are none. */
export function inputOf({ content, line }: Quote, module: RaterModule, options: BookOptions): Input | QuoteError {
  if (content.kind === 'malformed') return new QuoteError(content.message);
  try {
    const data = content.kind === 'json' ? dataOfJson(content, line) : dataOfRow(content, module, options);
    if (options.mapped) return outputOf(module.rater.fromMap, data);
    return content.kind === 'json' ? withConstants(data, module) : data;
  } catch (thrown) {
    return thrown instanceof QuoteError ? thrown : new QuoteError(`the quote cannot be read: ${messageOf(thrown)}`);
  }
}

function dataOfJson({ text, ignored }: Json, line: number): Input {
  const data = parseQuote(text, line);
  if (data instanceof QuoteError) throw data;
  for (const name of ignored) delete data[name];
  return data;
}

/** The data in a row of a CSV book. An empty cell gives nothing, so that a default applies. */
function dataOfRow({ cells, header, marks }: Row, module: RaterModule, options: BookOptions): Input {
  const { rater } = module;
  const context: RowContext = { module, delimiter: header.delimiter, decimal: options.decimal, ...marks };
  const data: Input = {};
  for (const column of header.columns) {
    const cell = cells[column.position] ?? '';
    const { name, indexes } = column;
    // The column may be there for the other rater of a comparison.
    if (cell === '' || !Object.hasOwn(options.mapped ? rater.knownFields : rater.params, name)) continue;
    try {
      if (options.mapped) put(data, [...name.split('.'), ...indexes], fieldValue(cell, context));
      else put(data, [name, ...indexes], paramValue(cell, name, depthOf(column, rater), context));
    } catch (thrown) {
      throw thrown instanceof QuoteError ? new QuoteError(`${column.title}: ${thrown.message}`) : thrown;
    }
  }
  return data;
}

function depthOf({ name, indexes }: Column, { params }: Rater): number {
  const depth = (params[name]?.depth ?? 0) - indexes.length;
  if (depth < 0) throw new QuoteError(`\`${name}\` does not have so many dimensions`);
  return depth;
}

type Step = string | number;

/** Sets a value at the end of a path, making the objects and lists on the way. */
function put(target: object, [step = '', ...rest]: readonly Step[], value: unknown): void {
  const isLast = rest.length === 0;
  // An empty row of a matrix is a list all the same.
  if (Array.isArray(target) && (!isLast || Array.isArray(value))) while (target.length < Number(step)) target.push([]);
  const existing: unknown = Object.hasOwn(target, step) ? Reflect.get(target, step) : undefined;
  const inner = typeof existing === 'object' && existing !== null ? existing : typeof rest[0] === 'number' ? [] : {};
  if (!isLast) put(inner, rest, value);
  const own = isLast ? value : inner;
  if (step !== '__proto__') Reflect.set(target, step, own);
  else Object.defineProperty(target, step, { value: own, enumerable: true, writable: true, configurable: true });
}
