import { grammar } from '../diagnostics/catalogue/grammar.ts';
import { templates } from '../diagnostics/catalogue/templates.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { closest } from '../diagnostics/suggest.ts';
import { childrenOfKind, isOn, type Node, textOf } from '../nir/node.ts';
import type { Place } from '../source/source.ts';
import { groupBy } from '../util/collections.ts';
import { atName, attribute, atValue } from '../xir/element.ts';

export const BODY_PARAM = '@values@';

export interface Template {
  readonly name: string;
  /** The `param` elements by name. A name may be declared more than once. */
  readonly params: ReadonlyMap<string, readonly Node[]>;
  /** The value of a param without an argument, where that is the same in every application. An unset one has its name. */
  readonly fixedDefaults: ReadonlyMap<string, string>;
  readonly body: readonly Node[];
}

/** Text, or elements. */
export type Argument = string | readonly Node[];
export type Arguments = ReadonlyMap<string, Argument>;

/** A `template` or `inline-template` element, ready to apply. */
export function templateOf(node: Node): Template {
  const params = groupBy(childrenOfKind(node, 'param'), (param) => attribute(param, 'name') ?? '');
  const fixedDefaults = new Map<string, string>();
  for (const [name, declarations] of params) {
    const parts = declarations.flatMap(({ children }) => children);
    const isFixed = parts.every((part) => part.kind === 'text' && !isOn(part, 'unique'));
    if (isFixed) fixedDefaults.set(name, parts.length === 0 ? name : parts.map(textOf).join(''));
  }
  return {
    name: attribute(node, 'name') ?? node.tag,
    params,
    fixedDefaults,
    body: node.children.filter(({ kind }) => kind !== 'param'),
  };
}

/** The name of the template that an application asks for. */
export function appliedName(application: Node): string {
  return application.detail?.template ?? attribute(application, 'name') ?? '';
}

/** The arguments of an application. Those that the template does not take are reported and left out. */
export function argumentsOf(application: Node, template: Template, sink: Sink): Arguments {
  const given = new Map<string, Argument>();
  const isShorthand = application.kind === 'shorthand';
  const refuse = (name: string, place: Place): void => {
    const declared = [...template.params.keys()].map((param) => (isShorthand ? param.slice(1, -1) : param));
    const similar = closest(isShorthand ? name.slice(1, -1) : name, declared);
    const message = given.has(name)
      ? templates.argumentTwice(name, template.name)
      : templates.unknownArgument(name, template.name, similar, declared);
    sink.report(message, place);
  };
  const accept = (name: string, argument: Argument): boolean => {
    const isWanted = template.params.has(name) && !given.has(name);
    if (isWanted) given.set(name, argument);
    return isWanted;
  };

  if (isShorthand) {
    const { attributes } = application;
    for (let i = 0; i < attributes.length; i += 2) {
      const written = attributes[i] ?? '';
      const name = `@${written}@`;
      if (!accept(name, attributes[i + 1] ?? '')) refuse(name, atName(application, written));
    }
    const body = elementsOf(application);
    if (body && !accept(BODY_PARAM, body)) refuse(BODY_PARAM, application);
    return given;
  }

  for (const child of application.children) {
    if (child.kind === 'with-param') {
      const name = attribute(child, 'name') ?? '';
      const argument = attribute(child, 'value') ?? elementsOf(child) ?? [];
      if (!accept(name, argument)) refuse(name, atValue(child, 'name'));
    } else if (child.kind !== 'characters' && child.kind !== 'invalid' && child.kind !== 'metadata') {
      sink.report(grammar.misplaced(child.tag, application.tag, '`with-param`'), child);
    }
  }
  return given;
}

function elementsOf({ children }: Node): readonly Node[] | undefined {
  return children.some(({ kind }) => kind !== 'characters') ? children : undefined;
}
