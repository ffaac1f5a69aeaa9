// What hovers and completions say of a definition.

import type { Definition, Position } from '@tame/compiler';
import type { Location } from '../workspace/location.ts';
import type { Snapshot } from '../workspace/snapshot.ts';
import { mentionAt } from './mentions.ts';
import { isListed, shownName } from './symbols.ts';

/** All of it is plain text. */
export interface Description {
  readonly signature: string;
  readonly text?: string;
  /** Its params, items or columns. */
  readonly parts: readonly { readonly name: string; readonly text?: string }[];
  readonly origin: string;
}

const MOST_PARTS = 30;
const MOST_TARGETS = 4;

export function hoverAt(
  snapshot: Snapshot,
  file: string,
  position: Position,
): { location: Location; descriptions: Description[] } | undefined {
  const mention = mentionAt(snapshot, file, position);
  const descriptions = mention?.targets.slice(0, MOST_TARGETS).map((target) => describe(target, snapshot)) ?? [];
  return mention && { location: mention.location, descriptions };
}

export function describe(definition: Definition, snapshot: Snapshot): Description {
  const { application, range, kind } = definition;
  const view = snapshot.model.packageAt(definition.package);
  const parent = 'parent' in definition ? view?.find(definition.parent) : undefined;
  const made = application?.tag.includes(':') ? `, made by ${application.tag}` : '';
  const owner = parent && isListed(parent) ? `Of ${parent.kind === 'table' ? parent.title : parent.name}, in` : 'In';
  const parts = partsOf(definition, snapshot);
  const more = parts.length > MOST_PARTS ? [{ name: '…', text: `${parts.length - MOST_PARTS} more` }] : [];
  return {
    signature: signatureOf(definition),
    text:
      kind === 'column' || (kind === 'table' && view?.path.endsWith('.xml') === false)
        ? undefined
        : definition.description,
    parts: [...parts.slice(0, MOST_PARTS), ...more],
    origin: `${owner} ${definition.package}${range.sheet ? `, sheet ${range.sheet}` : ''}${made}`,
  };
}

/** A value in a few dozen characters. */
export function briefly(value: unknown, most = 60): string {
  const write = (part: unknown): string => {
    if (Array.isArray(part)) return `[${part.slice(0, most).map(write).join(', ')}]`;
    return typeof part === 'string' ? JSON.stringify(part) : String(part);
  };
  const text = write(value);
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

function typeOf({ type = 'float', dim }: Definition): string {
  return [type, `vector of ${type}`, `matrix of ${type}`][dim] ?? type;
}

function signatureOf(definition: Definition): string {
  const name = shownName(definition);
  const typed = `${name}: ${typeOf(definition)}`;
  switch (definition.kind) {
    case 'param':
      return `param ${typed}${definition.default === undefined ? '' : `, by default ${definition.default}`}`;
    case 'constant':
    case 'item':
      return `${definition.kind} ${typed}${definition.value === undefined ? '' : ` = ${briefly(definition.value)}`}`;
    case 'table':
      return `table ${definition.title}`;
    case 'column':
      return `column ${definition.description?.replace(/^Position of the column /, '') ?? name}`;
    case 'class':
      return `${definition.terminates ? 'terminating ' : ''}class ${name}: ${['single', 'vector', 'matrix'][definition.dim]}`;
    case 'function':
      return `function ${name}(${definition.params.map((param) => `${param.name}: ${typeOf(param)}`).join(', ')})`;
    case 'template':
      return `template t:${name.slice(1, -1)}`;
    case 'template-param':
    case 'input-entry':
    case 'return-entry':
      return `${definition.kind.replace('-', ' ')} ${name}`;
    default:
      return `${definition.kind.replace('-', ' ')} ${typed}`;
  }
}

/** The params of a template or a function that an author is meant to give, by the names of their attributes. */
export function paramsOf(definition: Definition | undefined): [name: string, param: Definition][] {
  const params = definition && 'params' in definition ? definition.params : [];
  const named = params.map((param): [string, Definition] => [param.name.replace(/^@(.*)@$/, '$1'), param]);
  return [...new Map(named.filter(([name]) => !name.startsWith('__')))];
}

/** The items of a type, or of the type of a value. */
export function itemsOf(definition: Definition, snapshot: Snapshot): Definition[] {
  const { model } = snapshot;
  const name = definition.kind === 'class-value' ? 'boolean' : definition.type;
  const owner = model.packageAt(definition.package);
  const use = name === undefined ? undefined : (owner?.resolve('type', name) ?? { id: name });
  const [type] = definition.kind === 'type' ? [definition] : use ? model.definitionsOf(use) : [];
  return type?.kind === 'type' ? type.items.flatMap((id) => model.definitionsOf({ id, package: type.package })) : [];
}

function partsOf(definition: Definition, snapshot: Snapshot): Description['parts'] {
  const view = snapshot.model.packageAt(definition.package);
  switch (definition.kind) {
    case 'template':
    case 'function':
      return paramsOf(definition).map(([name, param]) => ({
        name: param.kind === 'template-param' && param.hasDefault ? `${name}?` : name,
        text: param.description,
      }));
    case 'type':
      return itemsOf(definition, snapshot).map((item) => ({
        name: `${item.name} = ${'value' in item && item.value}`,
        text: item.description,
      }));
    case 'table': {
      const sheets = view?.sheets() ?? [];
      if (sheets.length > 1) return sheets.map((name) => ({ name, text: view?.headings([], name).join(', ') }));
      const headings = view?.headings([]) ?? [];
      return (headings.length > 0 ? headings : definition.columns.filter(Boolean)).map((name) => ({ name }));
    }
    case 'class':
      return view?.find(definition.yields)?.isHelper ? [] : [{ name: definition.yields, text: 'its value' }];
    default:
      return [];
  }
}
