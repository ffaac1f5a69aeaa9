import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { OPERATORS } from '../../packages/compiler/src/nir/operators.ts';

const FOLDER = path.join(import.meta.dirname, '../../packages/compiler/schema');

/** The XML schemas as they are published, by file name: with the elements of the table of operators filled in. */
export function schemas(): Map<string, string> {
  const operators = Object.values(OPERATORS);
  const references = operators.map(({ element }) => `<xs:element ref="${element}" />`);
  const elements = operators.map(({ element, takesLabel, description }) =>
    [
      `<xs:element name="${element.slice('c:'.length)}" type="c:${takesLabel ? 'labelled' : 'plain'}">`,
      `    <xs:annotation><xs:documentation>${description}</xs:documentation></xs:annotation>`,
      '  </xs:element>',
    ].join('\n'),
  );
  const filled = (name: string): string =>
    readFileSync(path.join(FOLDER, name), 'utf8')
      .replace('<!-- operator elements -->', elements.join('\n\n  '))
      .replace('<!-- operator references -->', references.join('\n      '));
  return new Map(readdirSync(FOLDER).map((name) => [name, filled(name)]));
}
