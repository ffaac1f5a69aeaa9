import * as alder from '../suppliers/alder.xml';
import * as birch from '../suppliers/birch.xml';
import type { Risk } from './examples.ts';

export interface Supplier {
  name: string;
  module: typeof alder | typeof birch;
}

export const SUPPLIERS: readonly Supplier[] = [
  { name: 'Alder Mutual', module: alder },
  { name: 'Birch Specialty', module: birch },
];

/** The premium, and what map/return.xml adds to it. */
export type Quote = alder.Quote | birch.Quote;

export interface Reason {
  text: string;
  /** Counted from 1. Empty if the reason concerns the whole policy. */
  locations: number[];
}

export interface Offer {
  supplier: string;
  status: 'quoted' | 'referred' | 'declined' | 'incomplete';
  reasons: Reason[];
  quote?: Quote;
  isLowest?: boolean;
}

export function compareOffers(risk: Risk | undefined): Offer[] {
  if (!risk) return SUPPLIERS.map(({ name }) => ({ supplier: name, status: 'incomplete', reasons: [] }));
  const offers = SUPPLIERS.map((supplier) => offerOf(supplier, risk));
  const premiums = offers.flatMap(({ quote }) => quote?.premium ?? []);
  const lowest = premiums.length > 1 ? Math.min(...premiums) : Number.NaN;
  return offers.map((offer) => ({ ...offer, isLowest: offer.quote?.premium === lowest }));
}

function offerOf({ name, module }: Supplier, risk: Risk): Offer {
  try {
    const quote = module.quote(risk);
    if (!quote.__classes.submit) return { supplier: name, status: 'quoted', reasons: [], quote };
    return { supplier: name, status: 'referred', reasons: reasonsOf(module, risk, 'submit-'), quote };
  } catch (error) {
    if (!(error instanceof Error && 'classification' in error)) throw error;
    // The error names one class only, and that may be a failed assertion rather than a decline rule.
    const reasons = reasonsOf(module, risk, 'inelig-');
    if (reasons.length === 0) reasons.push({ text: error.message, locations: [] });
    return { supplier: name, status: 'declined', reasons };
  }
}

/** Every class that holds and whose name starts with `prefix`. With termination off, a decline hides no other. */
function reasonsOf({ rater }: Supplier['module'], risk: Risk, prefix: string): Reason[] {
  const descriptions: Record<string, string> = rater.classify.desc;
  return Object.entries(rater.classify.fromMap(risk, false))
    .filter(([name, { is }]) => is && name.startsWith(prefix))
    .map(([name, { indexes }]) => ({
      text: descriptions[name] ?? name,
      locations: Array.isArray(indexes) ? indexes.flatMap((matches, index) => (matches ? index + 1 : [])) : [],
    }));
}
