// Elements and attributes.
import {
  ancestorsOf,
  type Definition,
  type ElementSyntax,
  edgeSyntaxOf,
  type Sketch,
  syntaxOf,
  type Tag,
  templateNamedBy,
} from '@tame/compiler';
import { paramsOf } from '../describe.ts';
import { declarationFor } from '../edits.ts';
import { lookUp, namesOf } from './names.ts';
import { type Candidate, type Context, GROUP, type Insertion } from './suggestion.ts';

const BODY = 'values';
/** What fits in these is what fits around them. */
const TRANSPARENT = ['if', 'unless', 'expand-sequence', 'expand-group', 'expand-barrier', 'inline-template'];
/** The grammar lets these stand anywhere, but only a template acts on them. */
const OF_TEMPLATES = ['if', 'unless', 'param-copy', 'param-meta', 'dyn-node', 'error', 'warning', 'expand-barrier'];
/** By the grammar an application may hold anything, but of the library's templates a lookup takes only these. */
const OF_LOOKUPS = ['_key_', '_column_'];

function grammarOf({ name, parent }: Tag, { isEdge }: Sketch): ElementSyntax | undefined {
  return isEdge ? edgeSyntaxOf(name) : syntaxOf(name, parent?.name);
}

function isOfLibrary(definition: Definition | undefined, { snapshot }: Context): boolean {
  return definition !== undefined && snapshot.model.packageAt(definition.package)?.isLibrary === true;
}

function childrenOf(holder: Tag, around: readonly Tag[], sketch: Sketch): string[] {
  const isInTemplate = around.some(({ name }) => name === 'template' || name === 'inline-template');
  const children = [
    ...(grammarOf(holder, sketch)?.children ?? []),
    ...(around[0]?.name === 'inline-template' ? ['for-each', 'param'] : []),
  ];
  return children.filter((name) => isInTemplate || !OF_TEMPLATES.includes(name));
}

/** `around` starts with the parent of the new element. */
export function elements(around: readonly Tag[], context: Context): Candidate[] {
  const { cursor, source, view } = context;
  const { sketch, at, end, tag } = cursor;
  const [parent] = around;
  if (!parent) return [];
  const holder = around.find(({ name }) => !TRANSPARENT.includes(name)) ?? parent;
  const isInLookup = holder.name === 't:lookup' && isOfLibrary(appliedBy(holder, context), context);
  const opening = at === 'text' ? '<' : '';
  const isBare = at === 'text' || tag?.attributes.size === 0;
  const isOpen = at === 'text' || !/^\s*\/?>/.test(source.text.slice(end, end + 100));

  const own = childrenOf(isInLookup ? { ...holder, name: 'lookup' } : holder, around, sketch).map((name): Candidate => {
    const label = sketch.spell(name).tag;
    const complete: Candidate['complete'] = () => ({
      kind: 'element',
      insertion: [opening + label],
      edits: declarationFor(name, source, sketch),
    });
    return { label, group: GROUP.own, complete };
  });
  if (sketch.isEdge) return own;

  const prefix = sketch.spell('t:').tag;
  const tagOf = (name: string): string => prefix + name.slice(1, -1);
  const expected = isInLookup ? OF_LOOKUPS.map(tagOf) : [];
  // One of the project's own may well make keys.
  const fits = (each: Definition): boolean =>
    !isInLookup || OF_LOOKUPS.includes(each.name) || !isOfLibrary(each, context);
  const least = view.isLibrary ? GROUP.own : GROUP.imported;
  const templates = namesOf(['template'], context, (each) => (fits(each) ? tagOf(each.name) : undefined)).map(
    ({ label, group, complete }): Candidate => ({
      label,
      group: expected.includes(label) ? GROUP.expected : Math.max(group, least),
      complete() {
        const suggestion = complete();
        const insertion = [opening + label, ...(isBare ? applicationOf(suggestion.definition, label, isOpen) : [])];
        return {
          ...suggestion,
          insertion,
          edits: [...declarationFor('t:', source, sketch), ...(suggestion.edits ?? [])],
        };
      },
    }),
  );
  return [...own, ...templates];
}

/** What follows the name of a template: the params that have no default, and the end of the element. */
function applicationOf(template: Definition | undefined, tag: string, isOpen: boolean): Insertion {
  const params = paramsOf(template);
  const wanted = params.filter(
    ([name, param]) => name !== BODY && param.kind === 'template-param' && !param.hasDefault,
  );
  const attributes = wanted.flatMap(([name], i) => [` ${name}="`, { stop: i + 1 }, '"']);
  if (!isOpen) return attributes;
  return params.some(([name]) => name === BODY)
    ? [...attributes, '>', { stop: 0 }, `</${tag}>`]
    : [...attributes, ' />'];
}

/** The template or the function that a tag applies. */
export function appliedBy(tag: Tag | undefined, context: Context): Definition | undefined {
  if (tag?.name === 'c:apply') return lookUp('function', tag.attributes.get('name'), context);
  if (tag?.name === 'c:recurse')
    return lookUp(
      'function',
      ancestorsOf(tag)
        .find(({ name }) => name === 'function')
        ?.attributes.get('name'),
      context,
    );
  return lookUp('template', tag && templateNamedBy(tag), context);
}

export function attributes(tag: Tag, context: Context): Candidate[] {
  const { cursor, source } = context;
  const hasValue = /^\s*=/.test(source.text.slice(cursor.end, cursor.end + 100));
  const fixed = [
    ...(grammarOf(tag, cursor.sketch)?.attributes ?? []),
    ...(tag.name === 'c:apply' ? ['name', 'label'] : []),
  ];
  const params = tag.name === 'apply-template' ? [] : paramsOf(appliedBy(tag, context));
  const all = [
    ...params.filter(([name]) => name !== BODY || !tag.name.startsWith('t:')),
    ...fixed.map((name) => [name] as const),
  ];
  return all
    .filter(([name]) => !tag.attributes.has(name))
    .map(([label, definition]) => ({
      label,
      group: GROUP.own,
      complete: () => ({
        kind: 'attribute',
        definition,
        insertion: hasValue ? [label] : [`${label}="`, { stop: 0 }, '"'],
      }),
    }));
}

export function endTag({ cursor, source }: Context): Candidate[] {
  const label = cursor.tag && /^[^\s>/]+/.exec(source.text.slice(cursor.tag.start + 1, cursor.start))?.[0];
  const insertion = [`${label}${source.text[cursor.end] === '>' ? '' : '>'}`];
  return label ? [{ label, group: GROUP.own, complete: () => ({ kind: 'element', insertion }) }] : [];
}
