import type { TestFile } from '@tame/progtest';
import { h } from './dom.ts';

/** A button that reads files from disk, and gives them in the order of their names. */
export function filePicker(
  text: string,
  attributes: { accept: string; multiple?: boolean },
  use: (files: TestFile[]) => void,
): HTMLElement {
  const change = async (): Promise<void> => {
    const files = [...(input.files ?? [])].sort((a, b) => (a.name < b.name ? -1 : 1));
    const read = await Promise.all(files.map(async (file) => ({ path: file.name, text: await file.text() })));
    // Or else picking the same file again, after an edit, would not be a change.
    input.value = '';
    if (read.length > 0) use(read);
  };
  const input = h('input', { type: 'file', class: 'unseen', change, ...attributes });
  return h('label', { class: 'button' }, input, text);
}
