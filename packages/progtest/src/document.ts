import yaml from 'js-yaml';
import type { Place, TestError, TestFile } from './case.ts';
import { inFigures, LONGEST_FILE, MOST_VALUES } from './limits.ts';
import { doubtAbout } from './numerals.ts';

/** A node that the parser has begun, and the nodes that it has finished inside it. */
interface ParsedNode {
  readonly line: number;
  readonly position: number;
  readonly children: { readonly line: number; readonly value: unknown; readonly isKey: boolean }[];
}

/** The parser's state, with a part that its types leave out. */
type State = yaml.State & { anchorMap: object };

const COLON = /[ \t]*:/y;
const STARTS_A_LIST = /^(?:[ \t]*(?:#.*)?\n)*[ \t]*[-[%]/;

/** Test files read as one YAML text, so that an anchor in one can be used in the next. */
export class JoinedDocument {
  /** The value of each YAML document. */
  readonly values: unknown[] = [];
  readonly error: TestError | undefined;
  /** By position in the text, as the parser may pass a node twice. */
  readonly warnings = new Map<number, TestError>();
  /** For each line of the text, its file and where that starts. */
  readonly #origins: { readonly file: string; readonly start: number }[] = [];
  readonly #rootLines: number[] = [];
  readonly #lines = new WeakMap<object, Map<string, number>>();

  constructor(files: readonly TestFile[]) {
    let text = '';
    const origins = this.#origins;
    for (const file of files) {
      if (file.text.length > LONGEST_FILE) {
        this.error = {
          file: file.path,
          line: 1,
          message: `a test file may have ${inFigures(LONGEST_FILE)} characters at most`,
        };
        return;
      }
      const own = file.text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
      // A list is a document of its own, so that it need not be indented like the one before.
      const [last] = origins.slice(-1);
      if (last && STARTS_A_LIST.test(own)) {
        text += '...\n';
        origins.push(last);
      }
      const ended = own.endsWith('\n') ? own : `${own}\n`;
      const origin = { file: file.path, start: origins.length };
      for (let lines = ended.split('\n').length - 1; lines > 0; lines--) origins.push(origin);
      text += ended;
    }
    this.error = this.#parse(text, origins.length - 1);
  }

  /** Where a key of a mapping or an item of a list is written. Merged keys have no place. */
  placeOf(collection: object, key: string | number): Place | undefined {
    const line = this.#lines.get(collection)?.get(String(key));
    return line === undefined ? undefined : this.#placeAt(line);
  }

  placeOfDocument(index: number): Place {
    return this.#placeAt(this.#rootLines[index] ?? 0);
  }

  #placeAt(line: number): Place {
    const { file = '', start = 0 } = this.#origins[line] ?? this.#origins.at(-1) ?? {};
    return { file, line: line - start + 1 };
  }

  #parse(text: string, lastLine: number): TestError | undefined {
    const open: ParsedNode[] = [];
    const anchors = {};
    const listener = (event: string, state: yaml.State): void => {
      // The parser would forget the anchors at each new document.
      (state as State).anchorMap = anchors;
      if (event === 'open') open.push({ line: state.line, position: state.position, children: [] });
      else this.#close(open, state);
    };
    // Its own limit on `<<` is reached by a few hundred ordinary cases.
    const options = { listener, maxTotalMergeKeys: MOST_VALUES };
    try {
      yaml.safeLoadAll(text, (value) => this.values.push(value), options);
      return undefined;
    } catch (error) {
      // Anything but a syntax error is the stack running out.
      const { reason = 'it is nested too deeply', mark } = error as { reason?: string; mark?: { line: number } };
      const line = Math.min(mark?.line ?? open.at(-1)?.line ?? 0, lastLine);
      return { ...this.#placeAt(line), message: `invalid YAML: ${reason}${hintAt(text, line)}` };
    }
  }

  #close(open: ParsedNode[], { result: value, input, position }: yaml.State): void {
    const { line, position: start, children } = open.pop() as ParsedNode;
    const doubt =
      (typeof value === 'number' || value instanceof Date) && doubtAbout(value, input.slice(start, position));
    if (doubt) this.warnings.set(position, { ...this.#placeAt(line), message: doubt });
    COLON.lastIndex = position;
    const parent = open.at(-1);
    if (parent) parent.children.push({ line, value, isKey: COLON.test(input) });
    else this.#rootLines.push(line);

    // An alias gives the same object again, and its places stay those of the anchor.
    if (typeof value !== 'object' || value === null || this.#lines.has(value)) return;
    const lines = new Map<string, number>();
    this.#lines.set(value, lines);
    if (!Array.isArray(value)) {
      for (const child of children)
        if (child.isKey && typeof child.value !== 'object') lines.set(`${child.value}`, child.line);
      return;
    }
    // The parser makes no node for an empty item, which is put on the line before the next item.
    let next = 0;
    for (const [i, item] of value.entries()) {
      const child = children[next];
      const isParsed = child !== undefined && Object.is(child.value, item);
      lines.set(String(i), isParsed ? child.line : (child?.line ?? (children.at(-1)?.line ?? line) + 2) - 1);
      if (isParsed) next++;
    }
  }
}

/** The causes that an editor does not show, and that the parser blames on something else, often a line late. */
function hintAt(text: string, line: number): string {
  const near = text
    .split('\n', line + 1)
    .slice(-2)
    .join('\n');
  if (/^ *-? *\t/m.test(near)) return '; indent with spaces, not tabs';
  return near.includes('\u00a0') ? '; there is a no-break space in or above this line' : '';
}
