import { data } from '../../diagnostics/catalogue/data.ts';
import { LIMITS } from '../../limits.ts';
import { hasSignature } from '../file.ts';
import { Fatal } from '../reporter.ts';
import { type Attributes, readPart } from './part.ts';
import { Zip } from './zip.ts';

export interface TabEntry {
  readonly name: string;
  readonly part: string | undefined;
  readonly isChart: boolean;
  readonly isHidden: boolean;
}

export interface Workbook {
  readonly zip: Zip;
  /** In the order that they are shown, which need not be that of the parts' names. */
  readonly tabs: readonly TabEntry[];
  readonly stringsPart: string | undefined;
  readonly stylesPart: string | undefined;
  readonly countsFrom1904: boolean;
  /** Whether its formulas were calculated as it was saved, are `due` to be when it is opened, or only on request. */
  readonly calculation: 'done' | 'due' | 'manual';
}

interface Relationship {
  readonly id: string | undefined;
  /** The last segment of its type, such as `worksheet`. */
  readonly kind: string;
  readonly part: string;
}

const MOST_RELATIONSHIPS = 100_000;

export function openWorkbook(bytes: Uint8Array): Workbook {
  if (bytes.length > LIMITS.dataBytes) throw new Fatal(data.tooLarge(LIMITS.dataBytes, 'bytes'));
  if (hasSignature(bytes, 'compound'))
    throw new Fatal(isEncrypted(bytes) ? data.protectedWorkbook() : data.oldWorkbook());
  if (!hasSignature(bytes, 'zip')) throw new Fatal(data.notWorkbook());

  const zip = new Zip(bytes);
  const main = relationshipsOf(zip, '').find(({ kind }) => kind === 'officeDocument')?.part ?? 'xl/workbook.xml';
  const elements = zip.has(main) && !main.endsWith('.bin') ? elementsOf(zip, main) : undefined;
  if (!elements?.sheet.length) throw new Fatal(data.notWorkbook());

  const relationships = relationshipsOf(zip, main);
  const byId = new Map(relationships.toReversed().map((relationship) => [relationship.id, relationship]));
  const tabs = elements.sheet.map((tab) => {
    const sheet = byId.get(Object.entries(tab).find(([attribute]) => attribute.endsWith(':id'))?.[1]);
    const isHidden = (tab.state ?? 'visible') !== 'visible';
    return { name: tab.name ?? '', part: sheet?.part, isChart: sheet?.kind === 'chartsheet', isHidden };
  });
  const partOf = (wanted: string): string | undefined => {
    const part = relationships.find(({ kind }) => kind === wanted)?.part ?? `xl/${wanted}.xml`;
    return zip.has(part) ? part : undefined;
  };
  return {
    zip,
    tabs,
    stringsPart: partOf('sharedStrings'),
    stylesPart: partOf('styles'),
    countsFrom1904: elements.workbookPr.some(({ date1904 }) => isTrue(date1904)),
    calculation: calculationOf(elements.calcPr[0] ?? {}),
  };
}

function elementsOf(zip: Zip, main: string): Record<'sheet' | 'workbookPr' | 'calcPr', Attributes[]> {
  const elements = { sheet: [] as Attributes[], workbookPr: [] as Attributes[], calcPr: [] as Attributes[] };
  readPart(zip, main, {
    open(name, attributes) {
      if (name !== 'sheet' && name !== 'workbookPr' && name !== 'calcPr') return;
      if (elements[name].push(attributes) > MOST_RELATIONSHIPS)
        throw new Fatal(data.tooLarge(MOST_RELATIONSHIPS, 'parts'));
    },
  });
  return elements;
}

function calculationOf({
  fullCalcOnLoad,
  calcMode,
  calcOnSave = '1',
  calcCompleted = '1',
}: Attributes): Workbook['calculation'] {
  if (isTrue(fullCalcOnLoad)) return 'due';
  return (calcMode === 'manual' && !isTrue(calcOnSave)) || !isTrue(calcCompleted) ? 'manual' : 'done';
}

function isTrue(flag: string | undefined): boolean {
  return flag === '1' || flag === 'true';
}

function relationshipsOf(zip: Zip, part: string): Relationship[] {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const listing = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const relationships: Relationship[] = [];
  if (!zip.has(listing)) return relationships;
  readPart(zip, listing, {
    open(name, { Id, Type = '', Target = '' }) {
      if (name !== 'Relationship') return;
      if (relationships.length === MOST_RELATIONSHIPS) throw new Fatal(data.tooLarge(MOST_RELATIONSHIPS, 'parts'));
      relationships.push({ id: Id, kind: Type.slice(Type.lastIndexOf('/') + 1), part: resolve(folder, Target) });
    },
  });
  return relationships;
}

function resolve(folder: string, target: string): string {
  const segments: string[] = [];
  for (const segment of (target.startsWith('/') ? target : folder + target).split('/')) {
    if (segment === '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}

/** A compound file names its streams in UTF-16, at even offsets. */
function isEncrypted(bytes: Uint8Array): boolean {
  return new TextDecoder('utf-16le').decode(bytes).includes('EncryptedPackage');
}
