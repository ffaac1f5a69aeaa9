import { Project } from '@tame/compiler';
import { memoryHost, pkg, ROOT } from '../support/raters.ts';

export const ROOFS = `<typedef name="roofType" desc="Roof"><enum type="integer">
<item name="ROOF_NONE" value="0" desc="No roof" /><item name="ROOF_TILE" value="1" desc="Clay tile" />
<item name="ROOF_METAL" value="2" desc="Sheet metal" /><item name="ROOF_THATCH" value="3" desc="Thatch" />
</enum></typedef>`;

export const PARAMS = `${ROOFS}
<param name="roof" type="roofType" desc="Roof" /><param name="alarm" type="boolean" desc="Alarm" />
<param name="age" type="integer" desc="Age" /><param name="size" type="float" desc="Size" />`;

/** A key on the column and the param of a name. */
export const key = (name, form = 'field') => `<t:key ${form}="${name}" name="${name}" />`;

export const lookup = (keys, attributes = 'field="rate"') => `<t:lookup table="rates" ${attributes}>${keys}</t:lookup>`;

/** A project with the table `rates`, the usual params, and `body`. */
export function withTable(table, body, file = 'rates.csv') {
  const imports = ['/tame/lookup', '/rater/core/vector/table', 'rates'];
  return { [file]: table, 'main.xml': pkg(PARAMS + body, { imports }) };
}

export const yielding = (calculation) => `<yield>${calculation}</yield>`;

export async function diagnose(files) {
  return (await new Project({ root: ROOT, host: memoryHost(files) }).build('main.xml')).diagnostics;
}

/** Each diagnostic as its code and, if it points at a table, the line. */
export async function codesAt(files) {
  return (await diagnose(files)).map(({ code, labels: [{ file, line }] }) =>
    file.endsWith('.xml') ? code : `${code} ${line}`,
  );
}
