import { attribute, childElements, type Element, NAMESPACE } from '../../xir/element.ts';

const FIELD_ELEMENTS = ['question', 'external', 'flag', 'calc'];

/** The fields that a form's definition declares. There are none to give if the file is no UI program. */
export function fieldsOfUi(root: Element): Set<string> | undefined {
  if (root.namespace !== NAMESPACE.ui || root.name !== 'program') return undefined;
  const fields = new Set<string>();
  const visit = (parent: Element): void => {
    for (const element of childElements(parent)) {
      const id = element.namespace === NAMESPACE.ui ? attribute(element, 'id') : undefined;
      if (id !== undefined && FIELD_ELEMENTS.includes(element.name)) fields.add(id);
      if (id !== undefined && element.name === 'field' && parent.name === 'meta') fields.add(`meta:${id}`);
      visit(element);
    }
  };
  visit(root);
  return fields;
}
