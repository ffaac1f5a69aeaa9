import { Markup } from './markup.ts';

export const STYLE = new Markup(`
:root { --ink: #1e2329; --faint: #5d646d; --rule: #e0e1dd; --wash: #f6f6f3; --up: #b4500f; --down: #24589c; --same: #9aa1aa; }
* { box-sizing: border-box; print-color-adjust: exact; }
body { margin: 0 auto; padding: 2.5rem 1.25rem; max-width: 62rem; color: var(--ink); background: #fff;
  font: 15px/1.5 system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif; font-variant-numeric: tabular-nums; }
h1 { margin: 0; font-size: 1.75rem; line-height: 1.2; }
h2 { margin: 2.5rem 0 0.25rem; font-size: 1.125rem; break-after: avoid; }
p { margin: 0.25rem 0 0.75rem; color: var(--faint); overflow-wrap: anywhere; break-after: avoid; }
dl { display: grid; grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr)); gap: 0.75rem; margin: 1.5rem 0 1rem; }
dl div { padding: 0.75rem 1rem; border-radius: 6px; background: var(--wash); }
dt, small { color: var(--faint); font-size: 0.8125rem; }
dd { margin: 0; font-size: 1.5rem; font-weight: 600; overflow-wrap: anywhere; }
small { display: block; font-weight: 400; }
.alert { padding: 0.6rem 1rem; border-left: 4px solid #c98a00; background: #fdf4d5; color: var(--ink); }
.scrolls { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; }
tr { break-inside: avoid; }
th, td { padding: 0.4rem 0.6rem; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; overflow-wrap: break-word; }
th { color: var(--faint); font-size: 0.8125rem; vertical-align: bottom; }
.figure { width: 1%; text-align: right; }
td.figure { white-space: nowrap; }
.up { color: var(--up); }
.down { color: var(--down); }
.same { color: var(--same); }
.chart { width: 60%; }
.spread { width: 12%; min-width: 6rem; }
.bar { display: block; height: 0.9rem; margin-top: 0.3rem; background: currentColor; }
.spread .up { margin-left: 50%; }
.spread .down { margin-left: auto; margin-right: 50%; }
@media print { body { padding: 0; font-size: 11px; } .scrolls { overflow: visible; } }
`);
