import yaml from 'js-yaml';
import type { Place, TestError, TestFile } from './case.ts';

/** A node that the parser has begun, and the nodes that it has finished inside it. */
interface ParsedNode {
  readonly line: number;
  readonly children: { readonly line: number; readonly value: unknown; readonly isKey: boolean }[];
}

const COLON = /[ \t]*:/y;

/** Test files read as one YAML text, so that an anchor in one can be used in the next. */
export class JoinedDocument {
  /** The value of each YAML document. There are several only where a file has a `---` line. */
  readonly values: unknown[] = [];
  readonly error: TestError | undefined;
  readonly #starts: { readonly file: string; readonly line: number }[] = [];
  readonly #rootLines: number[] = [];
  readonly #lines = new WeakMap<object, Map<string, number>>();

  constructor(files: readonly TestFile[]) {
    let text = '';
    let line = 0;
    for (const file of files) {
      const own = file.text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
      const ended = own.endsWith('\n') ? own : `${own}\n`;
      this.#starts.push({ file: file.path, line });
      text += ended;
      line += ended.split('\n').length - 1;
    }
    this.error = this.#parse(text, line - 1);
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
    const start = this.#starts.findLast((each) => each.line <= line);
    return { file: start?.file ?? '', line: line - (start?.line ?? 0) + 1 };
  }

  #parse(text: string, lastLine: number): TestError | undefined {
    const open: ParsedNode[] = [];
    const listener = (event: string, state: yaml.State): void => {
      if (event === 'open') open.push({ line: state.line, children: [] });
      else this.#close(open, state);
    };
    try {
      yaml.safeLoadAll(text, (value) => this.values.push(value), { listener });
      return undefined;
    } catch (error) {
      // Anything but a syntax error is the stack running out.
      const { reason = 'it is nested too deeply', mark } = error as { reason?: string; mark?: { line: number } };
      const line = Math.min(mark?.line ?? open.at(-1)?.line ?? 0, lastLine);
      return { ...this.#placeAt(line), message: `invalid YAML: ${reason}${hintAt(text, line)}` };
    }
  }

  #close(open: ParsedNode[], { result: value, input, position }: yaml.State): void {
    const { line, children } = open.pop() as ParsedNode;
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
