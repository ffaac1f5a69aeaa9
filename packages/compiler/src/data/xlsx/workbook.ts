import { data } from '../../diagnostics/catalogue/data.ts';
import { quote } from '../../diagnostics/message.ts';
import { LIMITS } from '../../limits.ts';
import { hasSignature } from '../file.ts';
import { Fatal } from '../reporter.ts';
import { type Attributes, readPart } from './part.ts';
import { damaged, Zip } from './zip.ts';

export interface Workbook {
  readonly zip: Zip;
  readonly sheet: { readonly name: string; readonly part: string; readonly isHidden: boolean };
  readonly stringsPart: string | undefined;
}

interface Relationship {
  readonly id: string | undefined;
  /** The last segment of its type, such as `worksheet`. */
  readonly kind: string;
  readonly part: string;
}

const MOST_RELATIONSHIPS = 100_000;

/** Finds the first sheet in the order of the tabs, which need not be that of the parts' names. */
export function openWorkbook(bytes: Uint8Array): Workbook {
  if (bytes.length > LIMITS.dataBytes) throw new Fatal(data.tooLarge(LIMITS.dataBytes, 'bytes'));
  if (hasSignature(bytes, 'compound'))
    throw new Fatal(isEncrypted(bytes) ? data.protectedWorkbook() : data.oldWorkbook());
  if (!hasSignature(bytes, 'zip')) throw new Fatal(data.notWorkbook());

  const zip = new Zip(bytes);
  const main = relationshipsOf(zip, '').find(({ kind }) => kind === 'officeDocument')?.part ?? 'xl/workbook.xml';
  const tab = zip.has(main) && !main.endsWith('.bin') ? firstTab(zip, main) : undefined;
  if (!tab) throw new Fatal(data.notWorkbook());

  const name = tab.name ?? '';
  const wanted = Object.entries(tab).find(([attribute]) => attribute.endsWith(':id'))?.[1];
  const relationships = relationshipsOf(zip, main);
  const sheet = relationships.find(({ id }) => id === wanted);
  if (!sheet) throw damaged(`its first sheet, ${quote(name)}, is missing`);
  if (sheet.kind === 'chartsheet') throw new Fatal(data.notWorksheet(name));

  const strings = relationships.find(({ kind }) => kind === 'sharedStrings')?.part ?? 'xl/sharedStrings.xml';
  return {
    zip,
    sheet: { name, part: sheet.part, isHidden: (tab.state ?? 'visible') !== 'visible' },
    stringsPart: zip.has(strings) ? strings : undefined,
  };
}

function firstTab(zip: Zip, main: string): Attributes | undefined {
  let tab: Attributes | undefined;
  readPart(zip, main, {
    open(name, attributes) {
      if (name === 'sheet') tab ??= attributes;
    },
  });
  return tab;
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
