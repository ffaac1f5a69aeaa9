// Where a test file writes names, for editors.
import yaml from 'js-yaml';

export interface WrittenName {
  readonly name: string;
  /** Its offset in the text. */
  readonly start: number;
  /** The key of the case that it stands under, such as `expect`. */
  readonly section: string;
  /** Of a name in a value: the key of its entry. A key has none. */
  readonly entry: string | undefined;
}

interface ParsedNode {
  readonly start: number;
  readonly children: ParsedNode[];
  end?: number;
  text?: string;
  isKey?: boolean;
}

const COLON = /[ \t]*:/y;

/** Anchors may be set in other files, and names count only where they are written. So any alias is an empty mapping. */
const ANY_ANCHOR = new Proxy(
  {},
  { getOwnPropertyDescriptor: () => ({ configurable: true }), get: () => ({}), set: () => true },
);

/** The keys and words below the keys of each case, as far as the first syntax error. Lines end in line feeds. */
export function namesIn(text: string): { names: WrittenName[]; isWhole: boolean } {
  const names: WrittenName[] = [];
  const visit = ({ children }: ParsedNode, keys: readonly string[]): void => {
    let inner = keys;
    for (const child of children) {
      const { text: name = '', isKey, end = 0 } = child;
      const [section, entry] = isKey ? keys : inner;
      const start = text.lastIndexOf(name, end - name.length);
      // Text that passes for a number is one, and a name with escapes cannot be pointed at.
      const isName = child.children.length === 0 && name !== '<<' && Number.isNaN(Number(name)) && start >= child.start;
      if (isName && section !== undefined && section !== 'description')
        names.push({ name, start, section, entry: isKey ? undefined : (entry ?? '') });
      if (isKey) inner = name === '<<' ? keys : [...keys, name];
      else visit(child, inner);
    }
  };
  const { root, isWhole } = parse(text);
  visit(root, []);
  return { names, isWhole };
}

function parse(text: string): { root: ParsedNode; isWhole: boolean } {
  const root: ParsedNode = { start: 0, children: [] };
  const open = [root];
  const listener = (event: string, state: yaml.State): void => {
    Object.assign(state, { anchorMap: ANY_ANCHOR });
    const { position, result } = state;
    if (event === 'open') {
      const node = { start: position, children: [] };
      open.at(-1)?.children.push(node);
      open.push(node);
      return;
    }
    COLON.lastIndex = position;
    const node = open.pop() as ParsedNode;
    Object.assign(node, { end: position, text: typeof result === 'string' ? result : '', isKey: COLON.test(text) });
  };
  try {
    yaml.safeLoadAll(text, () => {}, { listener });
    return { root, isWhole: true };
  } catch {
    // `parseTests` says why.
    return { root, isWhole: false };
  }
}
