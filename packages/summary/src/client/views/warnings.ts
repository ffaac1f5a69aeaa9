import { hasDefinition } from '../catalogue.ts';
import { type Child, h } from '../dom.ts';
import { live } from '../live.ts';
import { isBlank } from '../quote/quote.ts';
import { locatedWarnings } from '../quote/trace.ts';
import { counted } from '../words.ts';
import { nameLink } from './parts.ts';

const MOST_IN_BRIEF = 3;

/** What the checks say of the quote. In brief it is only the first few, and nothing before the form is filled in. */
export function warningList(isBrief: boolean): HTMLElement {
  return live(h('div', { class: 'warnings', 'aria-label': 'Warnings', role: 'region' }), (): Child => {
    const all = isBrief && isBlank() ? [] : locatedWarnings();
    const items = all
      .slice(0, isBrief ? MOST_IN_BRIEF : undefined)
      .map(({ warning: { code, message, file, line }, owner }) => {
        const within = owner !== undefined && hasDefinition(owner) && ['in ', nameLink(owner), ' '];
        return h(
          'li',
          {},
          h('b', {}, code),
          ' ',
          message.split('`').map((part, i) => (i % 2 === 1 ? h('code', {}, part) : part)),
          ' ',
          h('small', {}, within, h('span', { class: 'place' }, `${file}:${line}`)),
        );
      });
    const more = items.length < all.length && h('a', { href: '#/results' }, `All ${counted(all.length, 'warning')}`);
    return all.length > 0 && [h('ul', {}, items), more];
  });
}
