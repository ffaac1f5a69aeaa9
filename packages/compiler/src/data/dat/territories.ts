import { data } from '../../diagnostics/catalogue/data.ts';
import { LIMITS } from '../../limits.ts';
import type { Source } from '../../source/source.ts';
import { DATA_LIMITS } from '../limits.ts';
import { Fatal, type Reporter } from '../reporter.ts';
import { firstLine, linesOf, type Piece, pieceOf, trimSpace } from '../text.ts';

const ZIP_DIGITS = 5;
const IMPORT = '@import-pkg';

export interface Territory {
  readonly heading: Piece;
  readonly id: string;
  readonly description: string;
  /** Zip codes and the starts of them, each with its line. */
  readonly zips: Map<string, Piece>;
  /** The names after `=`. */
  readonly classes: Piece[];
}

export interface TerritoryFile {
  readonly imports: Piece[];
  readonly territories: Territory[];
}

export function isNumbered({ id }: Territory): boolean {
  return /^\d+$/.test(id);
}

/** A territory's code, as a numeral. */
export function codeOf(territory: Territory): string {
  return isNumbered(territory) ? territory.id.replace(/^0+(?=\d)/, '') : String(territory.id.charCodeAt(0));
}

export function readTerritories(source: Source, reporter: Reporter): TerritoryFile {
  const imports: Piece[] = [];
  const byId = new Map<string, Territory>();
  let zipLines = 0;
  let otherLines = 0;

  const open = (heading: Piece): Territory => {
    const id = /^[0-9A-Z]+(?=[ \t\xa0])/.exec(heading.text)?.[0] ?? '';
    const description = trimSpace(heading.text.slice(id.length));
    const territory: Territory = { heading, id, description, zips: new Map(), classes: [] };
    const earlier = byId.get(id);
    if (id === '') reporter.report(data.badHeading(heading.text), heading);
    else if (earlier)
      reporter.report(data.duplicateTerritory(id), heading, { place: earlier.heading, text: 'the first' });
    else {
      if (byId.size === DATA_LIMITS.territories) throw tooMany(DATA_LIMITS.territories, 'territories', heading);
      if (codeOf(territory) === '0') reporter.report(data.zeroTerritory(id), heading);
      byId.set(id, territory);
    }
    return territory;
  };

  reporter.attempt(firstLine(source), () => {
    let current: Territory | undefined;
    for (const line of linesOf(source)) {
      if (line.text === '') current = undefined;
      else if (current && /^\d+$/.test(line.text)) {
        if (++zipLines > LIMITS.tableRows) throw tooMany(LIMITS.tableRows, 'zip codes', line);
        current.zips.set(line.text.slice(0, ZIP_DIGITS), line);
      } else if (++otherLines > DATA_LIMITS.territoryConditions) {
        throw tooMany(DATA_LIMITS.territoryConditions, 'conditions', line);
      } else if (current) {
        if (/^=\s*\S+$/.test(line.text)) current.classes.push(pieceOf(source, line.start + 1, line.end));
        else reporter.report(data.badTerritoryLine(line.text), line);
      } else if (/^@import-pkg[ \t\xa0]/.test(line.text))
        imports.push(pieceOf(source, line.start + IMPORT.length, line.end));
      else current = open(line);
    }
  });
  return { imports, territories: [...byId.values()] };
}

function tooMany(limit: number, what: string, line: Piece): Fatal {
  return new Fatal(data.tooLarge(limit, what), line);
}
