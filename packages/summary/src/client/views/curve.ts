import { type Curve, curveOf, scalesOf } from '@tame/compiler/portable';
import { type Child, h, svg } from '../dom.ts';
import { formatNumber } from '../format.ts';
import { rater } from '../quote/rater.ts';
import type { TableRead } from '../quote/trace.ts';

const MOST_CURVES = 4;
const MOST_MARKED_ROWS = 60;
const [WIDTH, HEIGHT] = [360, 180];
const [LEFT, RIGHT, TOP, BOTTOM] = [52, 348, 12, 156];

/** The first few distinct curves that some reads were on. */
export function curvesOf(reads: readonly TableRead[]): Child {
  const curves = new Map<string, Curve>();
  for (const read of reads) {
    const curve = curves.size < MOST_CURVES ? curveOf(read, read, rater.consts) : undefined;
    if (curve) curves.set(JSON.stringify(curve), curve);
  }
  return curves.size > 0 && h('div', { class: 'curves' }, [...curves.values()].map(figureOf));
}

function figureOf(curve: Curve): HTMLElement {
  const { along, points, x, y } = curve;
  const scales = scalesOf(curve);
  const across = (value: number): number => LEFT + scales.x.share(value) * (RIGHT - LEFT);
  const up = (value: number): number => BOTTOM - scales.y.share(value) * (BOTTOM - TOP);
  const label = (value: number, at: number, height: number, anchor: string): Child =>
    svg('text', { x: at, y: height, 'text-anchor': anchor }, formatNumber(Number(value.toPrecision(6))));
  const caption = `At ${along} ${formatNumber(x)}, ${y === undefined ? 'the quote is off the curve' : `it gives ${formatNumber(y)}`}`;
  const drawing = svg(
    'svg',
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': caption },
    svg('path', { class: 'axes', d: `M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}` }),
    label(scales.y.high, LEFT - 6, up(scales.y.high) + 4, 'end'),
    scales.y.low < scales.y.high && label(scales.y.low, LEFT - 6, BOTTOM, 'end'),
    label(scales.x.low, LEFT, BOTTOM + 16, 'start'),
    label(scales.x.high, RIGHT, BOTTOM + 16, 'end'),
    svg('polyline', { points: points.map(([at, value]) => `${across(at)},${up(value)}`).join(' ') }),
    points.length <= MOST_MARKED_ROWS &&
      points.map(([at, value]) => svg('circle', { cx: across(at), cy: up(value), r: 2 })),
    svg('path', { class: 'guide', d: `M${across(x)} ${BOTTOM}V${y === undefined ? TOP : `${up(y)}H${LEFT}`}` }),
    y !== undefined && svg('circle', { class: 'quote', cx: across(x), cy: up(y), r: 5 }),
  );
  return h('figure', { class: 'curve' }, drawing, h('figcaption', {}, caption));
}
