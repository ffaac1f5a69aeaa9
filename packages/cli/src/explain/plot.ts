import { type Curve, printable, scalesOf } from '@tame/compiler';
import type { Paint } from '../io/terminal.ts';
import { showValue } from '../words.ts';

const WIDTH = 44;
const HEIGHT = 5;

/** A curve in a few lines of text: `·` between its rows, `+` on them, and `●` for the quote. */
export function plot(curve: Curve, paint: Paint): string[] {
  const { x, y } = scalesOf(curve);
  const cells = Array.from({ length: HEIGHT }, () => Array<string>(WIDTH).fill(' '));
  const columnOf = (value: number): number => Math.round(x.share(value) * (WIDTH - 1));
  const mark = (column: number, value: number, sign: string): void => {
    const row = cells[Math.round((1 - y.share(value)) * (HEIGHT - 1))];
    if (row) row[column] = sign;
  };
  for (const [i, [x1, y1]] of curve.points.entries()) {
    const [x0, y0] = curve.points[i - 1] ?? [x1, y1];
    const [from, to] = [columnOf(x0), columnOf(x1)];
    for (let column = from + 1; column < to; column++)
      mark(column, y0 + ((y1 - y0) * (column - from)) / (to - from), '·');
    mark(to, y1, curve.points.length < WIDTH / 2 ? '+' : '·');
  }
  if (curve.y !== undefined) mark(columnOf(curve.x), curve.y, paint('cyan', '●'));

  const [high, low] = [showValue(y.high), showValue(y.low)];
  const margin = Math.max(high.length, low.length);
  const axis = cells.map(
    (row, i) => `${(i === 0 ? high : i === HEIGHT - 1 ? low : '').padStart(margin)} ┤${row.join('').trimEnd()}`,
  );
  const [left, right] = [showValue(x.low), showValue(x.high)];
  const at = `${printable(curve.along)} = ${showValue(curve.x)}${curve.y === undefined ? ', off the curve' : ''}`;
  return [...axis, `${' '.repeat(margin + 2)}${left.padEnd(WIDTH - right.length)}${right}  ${at}`];
}
