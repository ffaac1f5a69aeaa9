// A picture of what a definition depends on, to its left, and of what uses it, to its right.
import type { Id } from '@tame/compiler/portable';
import { definitionAt, labelOf, tooltipOf } from '../catalogue.ts';
import { type Child, h, svg } from '../dom.ts';
import { live } from '../live.ts';
import { describeValue } from '../quote/values.ts';
import { definitionAddress } from '../routes.ts';

const MOST_ON_A_SIDE = 9;
const BOX = { width: 200, height: 42, characters: 25 };
const PITCH = 50;
const GAP = 64;
const WIDTH = 3 * BOX.width + 2 * GAP;

export function neighbourhoodOf(id: Id, before: readonly Id[], after: readonly Id[]): HTMLElement {
  const height = PITCH * Math.min(MOST_ON_A_SIDE, Math.max(1, before.length, after.length));
  const middle = height / 2;

  const side = (ids: readonly Id[], x: number, edgeAt: (y: number) => Element): Child => {
    const slots = Math.min(ids.length, MOST_ON_A_SIDE);
    return ids.slice(0, slots).map((each, i) => {
      const y = middle + PITCH * (i - (slots - 1) / 2);
      const isRest = i === slots - 1 && ids.length > slots;
      return [edgeAt(y), isRest ? rest(ids.length - i, x, y) : box(each, x, y)];
    });
  };
  const centre = before.length > 0 ? BOX.width + GAP : 0;
  const right = centre + BOX.width + GAP;
  const picture = svg(
    'svg',
    { viewBox: `-1 0 ${WIDTH + 2} ${height}`, role: 'group', 'aria-label': `The neighbourhood of ${labelOf(id)}` },
    side(before, 0, (y) => edge(BOX.width, y, middle)),
    side(after, right, (y) => edge(right - GAP, middle, y)),
    box(id, centre, middle, true),
  );
  return h('div', { class: 'scrolls neighbourhood' }, picture);
}

function edge(x: number, from: number, to: number): Element {
  const end = x + GAP - 2;
  const curve = `M${x} ${from}C${x + GAP / 2} ${from} ${x + GAP / 2 - 8} ${to} ${end - 6} ${to}H${end}`;
  return svg('path', { d: `${curve}m-5-4 5 4-5 4` });
}

function shortened(text: string): string {
  return text.length > BOX.characters ? `${text.slice(0, BOX.characters - 1)}…` : text;
}

function box(id: Id, x: number, y: number, isCentre = false): Element {
  const { kind, description } = definitionAt(id);
  return svg(
    'a',
    { href: !isCentre && definitionAddress(id), class: `${kind}${isCentre ? ' centre' : ''}` },
    svg('title', {}, tooltipOf(id)),
    svg('rect', { x, y: y - BOX.height / 2, width: BOX.width, height: BOX.height, rx: 7 }),
    svg('text', { x: x + 11, y: y - 3 }, shortened(labelOf(id))),
    live(svg('text', { x: x + 11, y: y + 13, class: 'detail' }), () =>
      shortened(describeValue(id) || (description ?? '')),
    ),
  );
}

function rest(count: number, x: number, y: number): Element {
  return svg('text', { x: x + BOX.width / 2, y: y + 4, class: 'detail', 'text-anchor': 'middle' }, `and ${count} more`);
}
