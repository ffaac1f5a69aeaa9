import { isOutline, normalForm, type Outline } from '../../asg/classes/normal-form.ts';
import type { Class, Group } from '../../asg/definition.ts';
import { Sink } from '../../diagnostics/sink.ts';
import type { Node } from '../../nir/node.ts';
import { attribute, attributeEntries, type Element } from '../../xir/element.ts';
import { makeElement } from './elements.ts';

/**
 * Whether a class would be grouped otherwise in a package without applications. There `value="TRUE"` counts as a
 * bare match, which can be hoisted out of its groups, and that changes the shape of the class.
 */
export function wouldRegroup({ symbol: { node }, body }: Class): boolean {
  const alone = { root: node, symbols: [], inSymbolOrder: [], writtenOut: new Set<never>(), workload: 'none' } as const;
  const now = groupsOf(body);
  const then = outlinedGroupsOf(normalForm(node, alone, new Sink()));
  return now.length !== then.length || now.some((group, i) => group !== then[i]);
}

function groupsOf({ node, members }: Group): Node[] {
  return [node, ...members.flatMap((member) => (member.kind === 'group' ? groupsOf(member) : []))];
}

function outlinedGroupsOf({ node, members }: Outline): Node[] {
  return [node, ...members.flatMap((member) => (isOutline(member) ? outlinedGroupsOf(member) : []))];
}

/** The same match in a form that is never hoisted, unless it is one that always was. */
export function withoutPlainTrue(match: Node): Element | undefined {
  const isPlainTrue = attribute(match, 'value') === 'TRUE' && attribute(match, 'anyOf') === undefined;
  if (match.kind !== 'match' || !isPlainTrue || match.detail?.inBody) return undefined;
  const attributes = attributeEntries(match).filter(([name]) => name !== 'value');
  return makeElement('match', attributes.flat(), [
    makeElement('c:eq', [], [makeElement('c:value-of', ['name', 'TRUE'])]),
  ]);
}
