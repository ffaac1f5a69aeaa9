import { strToU8, zipSync } from 'fflate';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export function relationships(...links: [id: string, kind: string, target: string][]): string {
  const elements = links.map(
    ([id, kind, target]) => `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${kind}" Target="${target}"/>`,
  );
  return `<Relationships>${elements.join('')}</Relationships>`;
}

export function tabs(sheets: string, settings = ''): string {
  return `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><sheets>${sheets}</sheets>${settings}</workbook>`;
}

export function worksheet(rows: string, after = ''): string {
  return `<?xml version="1.0"?>\n<worksheet xmlns="${MAIN}"><sheetData>${rows}</sheetData>${after}</worksheet>`;
}

/** A row without `r` attributes. Text is an inline string, unless it is a `c` element already. */
export function row(...cells: (string | number)[]): string {
  const elements = cells.map((cell) => {
    if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
    return cell.startsWith('<c') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  });
  return `<row>${elements.join('')}</row>`;
}

export function formula(result: number): string {
  return `<c><f>A1</f><v>${result}</v></c>`;
}

export function styled(value: number, style: number): string {
  return `<c s="${style}"><v>${value}</v></c>`;
}

/** The styles 1 and 2 show dates. The style 3 only has the letters of one. */
export const STYLES = {
  'xl/styles.xml': `<styleSheet>
    <numFmts><numFmt numFmtId="164" formatCode="d\\.m\\.yyyy"/><numFmt numFmtId="165" formatCode='[Red]0 "days"'/></numFmts>
    <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
    <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>
  </styleSheet>`,
};

/** The part that gives a workbook of one sheet these settings. */
export function withSettings(settings: string): Record<string, string> {
  return { 'xl/workbook.xml': tabs('<sheet name="Rates" r:id="rId1"/>', settings) };
}

/** A workbook of one sheet. `parts` adds to its parts, or replaces them. */
export function workbook(rows: string, parts: Record<string, string | Uint8Array> = {}, level: 0 | 1 = 1): Uint8Array {
  const all = {
    '_rels/.rels': relationships(['rId1', 'officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': tabs('<sheet name="Rates" sheetId="1" r:id="rId1"/>'),
    'xl/_rels/workbook.xml.rels': relationships(
      ['rId1', 'worksheet', 'worksheets/sheet1.xml'],
      ['rId2', 'sharedStrings', 'sharedStrings.xml'],
    ),
    'xl/worksheets/sheet1.xml': worksheet(rows),
    ...parts,
  };
  const files = Object.entries(all).map(([name, part]) => [name, typeof part === 'string' ? strToU8(part) : part]);
  return zipSync(Object.fromEntries(files), { level, mtime: '2024-01-01' });
}
