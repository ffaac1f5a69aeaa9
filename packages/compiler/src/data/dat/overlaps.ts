import { data } from '../../diagnostics/catalogue/data.ts';
import type { Reporter } from '../reporter.ts';
import type { Piece } from '../text.ts';
import type { Territory } from './territories.ts';

interface Claim {
  readonly position: number;
  readonly id: string;
  readonly line: Piece;
}

/** The first claim holds and the second may give way to it, so the third settles whether two hold. */
const CLAIMS_NEEDED = 3;

/** Warns of zip codes that get two codes, because a territory gives way only to the one just above it. */
export function reportOverlaps(territories: readonly Territory[], reporter: Reporter): void {
  const claimsByZip = new Map<string, Claim[]>();
  for (const [position, { id, zips }] of territories.entries()) {
    for (const [zip, line] of zips) {
      const claims = claimsByZip.get(zip) ?? [];
      if (claims.length < CLAIMS_NEEDED) claimsByZip.set(zip, [...claims, { position, id, line }]);
    }
  }

  for (const zip of claimsByZip.keys()) {
    const claims = [...zip].flatMap((_, i) => claimsByZip.get(zip.slice(0, i + 1)) ?? []);
    const [first, ...others] = claims.sort((a, b) => a.position - b.position);
    const second = first && others.find((claim) => claim.position > first.position + 1);
    if (!second) continue;
    reporter.report(data.territoryOverlap(zip, first.id, second.id), second.line, {
      place: first.line,
      text: 'also here',
    });
  }
}
