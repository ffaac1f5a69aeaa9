import { find } from './dom.ts';
import { NEW_LOCATION, type Risk } from './examples.ts';
import { controlsOf, markField, readField, writeField } from './fields.ts';

const form = find('#risk');
const locations = find('#locations');
const addButton = find('#add-location');

/** Calls `listener` whenever an answer changes or a location comes or goes. */
export function watchForm(listener: () => void): void {
  form.addEventListener('input', () => {
    for (const control of controlsOf(form)) markField(control);
    listener();
  });
}

/** The answers, or nothing while one of them needs correcting. */
export function readForm(): Risk | undefined {
  const risk: Risk = {};
  for (const control of controlsOf(form)) {
    const answer = readField(control);
    if (answer === undefined) return undefined;
    risk[control.name] = [...(risk[control.name] ?? []), answer];
  }
  return risk;
}

export function fillForm(risk: Risk): void {
  fill(find('#policy'), risk, 0);
  locations.replaceChildren(...(risk.occupancy ?? []).map((_, index) => createLocation(risk, index)));
  locationsChanged();
}

function fill(panel: Element, risk: Risk, index: number): void {
  for (const control of controlsOf(panel)) writeField(control, risk[control.name]?.[index] ?? '');
}

function createLocation(risk: Risk, index: number): Element {
  const panel = find('.panel', document.importNode(find<HTMLTemplateElement>('#location').content, true));
  fill(panel, risk, index);
  find('.remove', panel).addEventListener('click', () => {
    panel.remove();
    locationsChanged();
    addButton.focus();
  });
  return panel;
}

function locationsChanged(): void {
  for (const [index, panel] of [...locations.children].entries()) {
    find('legend', panel).textContent = `Location ${index + 1}`;
    const remove = find('.remove', panel);
    remove.ariaLabel = `Remove location ${index + 1}`;
    remove.hidden = locations.children.length === 1;
  }
  form.dispatchEvent(new Event('input'));
}

addButton.addEventListener('click', () => {
  const panel = createLocation(NEW_LOCATION, 0);
  locations.append(panel);
  locationsChanged();
  controlsOf(panel)[0]?.focus();
});

// Separators go in once the typing is done, so that the caret never jumps.
form.addEventListener('change', () => {
  for (const control of controlsOf(form)) {
    const answer = readField(control);
    if (answer !== undefined) writeField(control, answer);
  }
});
