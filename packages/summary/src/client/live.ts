// Parts of the page that follow the quote. They are found in the document, so one that leaves it needs no cleaning up.
import { type Child, fill } from './dom.ts';

const updates = new WeakMap<Element, () => void>();

/** Calls `update` now, and after each rating for as long as the element is in the page. */
export function follow<E extends Element>(element: E, update: () => void): E {
  element.setAttribute('data-live', '');
  updates.set(element, update);
  update();
  return element;
}

/** Fills an element now, and again after each rating. */
export function live<E extends Element>(element: E, draw: () => Child): E {
  return follow(element, () => fill(element, draw()));
}

export function updateLiveParts(): void {
  for (const element of document.querySelectorAll('[data-live]')) if (element.isConnected) updates.get(element)?.();
}
