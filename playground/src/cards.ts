import { create } from './dom.ts';
import type { Offer, Quote, Reason } from './offers.ts';

const STATUS_LABELS: Record<Offer['status'], string> = {
  quoted: 'Quoted',
  referred: 'Referred',
  declined: 'Declined',
  incomplete: 'Waiting',
};

const dollars = new Intl.NumberFormat('en-US', {
  style: 'currency',
  currency: 'USD',
  trailingZeroDisplay: 'stripIfInteger',
}).format;

export function cardOf({ supplier, status, reasons, quote, isLowest }: Offer): HTMLElement {
  const card = create(
    'article',
    `card ${status}`,
    create('header', '', create('h3', '', supplier), create('span', 'badge status', STATUS_LABELS[status])),
    create('p', 'price', create('strong', '', quote ? dollars(quote.premium) : 'No quote')),
  );
  card.ariaLabel = supplier;
  if (isLowest) {
    card.classList.add('lowest');
    card.lastElementChild?.append(create('span', '', 'Lowest'));
  }
  if (status === 'incomplete') card.append(create('p', 'note', 'Correct the marked fields to see a premium.'));
  if (reasons.length > 0) card.append(create('ul', 'reasons', ...reasons.map(reasonOf)));
  if (quote) card.append(breakdownOf(quote));
  return card;
}

/** The offers in one line, for screen readers, and for screens on which the cards are out of sight. */
export function digestOf(offers: readonly Offer[]): string {
  if (offers.some(({ status }) => status === 'incomplete')) return 'Correct the marked fields to see premiums';
  return offers.map(({ supplier, quote }) => `${supplier} ${quote ? dollars(quote.premium) : 'declines'}`).join(' · ');
}

function reasonOf({ text, locations }: Reason): HTMLElement {
  if (locations.length === 0) return create('li', '', text);
  const label = locations.length === 1 ? 'Location' : 'Locations';
  return create('li', '', create('b', '', `${label} ${locations.join(', ')}: `), text);
}

function breakdownOf({ building, contents, claims, shortfall, fee, premium }: Quote): HTMLElement {
  const locations = building.map((amount, index) =>
    groupOf(`Location ${index + 1}`, rowOf('Building', amount), rowOf('Contents', contents[index] ?? 0)),
  );
  const policy = groupOf(
    'Policy',
    rowOf(claims < 0 ? 'Claims credit' : 'Claims load', claims),
    ...(shortfall > 0 ? [rowOf('Raised to the minimum', shortfall)] : []),
    rowOf('Policy fee', fee),
  );
  const table = create('table', '', ...locations, policy, create('tfoot', '', rowOf('Total', premium)));
  table.ariaLabel = 'Breakdown';
  return table;
}

function groupOf(title: string, ...rows: HTMLElement[]): HTMLElement {
  const heading = Object.assign(create('th', '', title), { scope: 'rowgroup', colSpan: 2 });
  return create('tbody', '', create('tr', '', heading), ...rows);
}

function rowOf(label: string, amount: number): HTMLElement {
  const heading = Object.assign(create('th', '', label), { scope: 'row' });
  // `|| 0` drops the sign of a negative zero, which a credit on nothing has.
  return create('tr', '', heading, create('td', '', dollars(amount || 0).replace('-', '−')));
}
