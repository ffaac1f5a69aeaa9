import { create } from './dom.ts';

export type Control = HTMLInputElement | HTMLSelectElement;

/** Commas may stand anywhere, as they do halfway through an edit. */
const WHOLE_NUMBER = /^\$?,?\d[\d,]*$/;
const grouped = new Intl.NumberFormat('en-US').format;
let errorCount = 0;

const isCheckbox = (control: Control): control is HTMLInputElement => control.type === 'checkbox';
const isNumeric = (control: Control): boolean => control.inputMode === 'numeric';

export function controlsOf(parent: ParentNode): Control[] {
  return [...parent.querySelectorAll<Control>('input, select')];
}

/** The answer in a control, or nothing if it is not acceptable. TAME itself would read `850,000` or `lots` as 0. */
export function readField(control: Control): string | undefined {
  if (isCheckbox(control)) return control.checked ? 'yes' : 'no';
  if (!isNumeric(control)) return control.value;
  const text = control.value.trim();
  const value = WHOLE_NUMBER.test(text) ? Number(text.replace(/\D/g, '')) : Number.NaN;
  const [min, max] = boundsOf(control);
  return value >= min && value <= max ? String(value) : undefined;
}

export function writeField(control: Control, answer: string): void {
  if (isCheckbox(control)) control.checked = answer === 'yes';
  else control.value = isNumeric(control) ? grouped(Number(answer)) : answer;
}

/** Shows or clears the message under a control. */
export function markField(control: Control): void {
  const field = control.closest('.field');
  field?.querySelector('.error')?.remove();
  control.removeAttribute('aria-invalid');
  control.removeAttribute('aria-describedby');
  if (readField(control) !== undefined) return;

  const [min, max] = boundsOf(control).map(grouped);
  const error = create('p', 'error', `Enter a whole number from ${min} to ${max}.`);
  error.id = `error-${++errorCount}`;
  field?.append(error);
  control.setAttribute('aria-invalid', 'true');
  control.setAttribute('aria-describedby', error.id);
}

function boundsOf({ dataset }: Control): [min: number, max: number] {
  return [Number(dataset.min), Number(dataset.max)];
}
