import { templates } from '../diagnostics/catalogue/templates.ts';
import { isOn, type Node, textOf } from '../nir/node.ts';
import { CLASS_PREFIX } from '../symbols/symbol.ts';
import { attribute } from '../xir/element.ts';
import { type Applying, inBody, reportInBody, Waiting } from './application.ts';
import { inheritMetadata } from './metadata.ts';
import { readDouble, transformed, writeDouble } from './text.ts';

type Substitute = (text: string) => string;

/** Joins the parts of a param's default, or of a message. */
export function joinParts(parts: readonly Node[], applying: Applying, substitute: Substitute): string {
  let text = '';
  let followsIdentifier = false;
  for (const part of parts) {
    const isIdentifier = part.kind === 'param-value' && attribute(part, 'identifier') !== undefined;
    if (isIdentifier && followsIdentifier) text += ' ';
    followsIdentifier = isIdentifier;
    const piece = textOfPart(part, applying, substitute);
    applying.budget.spendText(piece.length);
    text += piece;
  }
  return text;
}

function textOfPart(part: Node, applying: Applying, substitute: Substitute): string {
  const written = (name: string): string => attribute(part, name) ?? '';
  switch (part.kind) {
    case 'characters':
      return part.detail?.text ?? '';
    case 'text':
      return textOf(part) + (isOn(part, 'unique') ? applying.uniqueId() : '');
    case 'param-value':
      return transformed(textArgument(applying, written('name')) ?? '', part);
    case 'param-add':
      return writeDouble(
        operand(substitute(written('name')), part, applying) + operand(substitute(written('value')), part, applying),
      );
    case 'param-inherit':
      return inheritMetadata(applying.slot, substitute(written('meta'))) ?? '';
    case 'param-class-to-yields':
      return withArgument(part, written('name'), applying, (name) => classValueName(name, part, applying));
    case 'param-sym-value':
      return withArgument(part, written('name'), applying, (name) => symbolField(name, part, applying));
    case 'param-typedef-lookup': {
      const lookUp = (type: string): string =>
        withArgument(part, written('value'), applying, (value) => itemName(type, value, part, applying));
      return written('name').startsWith('@')
        ? withArgument(part, written('name'), applying, lookUp)
        : lookUp(written('name'));
    }
    case 'invalid':
      return '';
    default:
      reportInBody(applying, templates.makesNoText(part.tag), part);
      return '';
  }
}

/** The text argument as given: never a default. */
function textArgument({ args }: Applying, param: string): string | undefined {
  const argument = args.get(param);
  return typeof argument === 'string' ? argument : undefined;
}

function withArgument(part: Node, param: string, applying: Applying, use: (text: string) => string): string {
  const text = textArgument(applying, param);
  if (text !== undefined) return use(text);
  reportInBody(applying, templates.needsArgument(part.tag, param), part);
  return '';
}

function operand(text: string, part: Node, applying: Applying): number {
  const value = readDouble(text);
  if (value === undefined) reportInBody(applying, templates.notANumber(text), part);
  return value ?? 0;
}

function classValueName(name: string, part: Node, applying: Applying): string {
  const yields = applying.symbols.find(CLASS_PREFIX + name)?.yields;
  if (yields === undefined) throw new Waiting('class', name, inBody(applying, part));
  return yields;
}

function symbolField(name: string, part: Node, applying: Applying): string {
  const fullName = (attribute(part, 'prefix') ?? '') + name;
  const field = attribute(part, 'value') ?? '';
  const value = applying.symbols.readFact(fullName, field, inBody(applying, part));
  if (value) return value;
  if (isOn(part, 'ignore-missing')) return '';
  reportInBody(applying, templates.missingFact(field, fullName), part);
  return name;
}

function itemName(typeName: string, value: string, part: Node, applying: Applying): string {
  const type = applying.symbols.find(typeName);
  if (!type) throw new Waiting('type', typeName, inBody(applying, part));
  const names = (type.items ?? [])
    .filter((item) => (item.written ?? String(item.position)) === value)
    .map(({ name }) => name);
  if (!type.items) reportInBody(applying, templates.notAnEnum(typeName), part);
  else if (names.length === 0) reportInBody(applying, templates.noSuchItem(value, typeName), part);
  else if (names.length > 1) reportInBody(applying, templates.severalItems(value, typeName, names), part);
  return names[0] ?? '';
}
