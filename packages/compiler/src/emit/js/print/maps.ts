import type { Coercion, FieldRead, MapEntry, MapSource, Translation } from '../../../asg/maps/entry.ts';
import { dataLiteral } from '../syntax.ts';
import type { Needs } from './needs.ts';

/** The statement that sets one key of `output` from `input`. */
export function printMapEntry({ symbol, source }: MapEntry, needs: Needs): string {
  return `${needs.call('setOwn', 'output', dataLiteral(symbol.bareName), printSource(source, needs, 0))};`;
}

/** `level` counts the translations around the source. */
function printSource(source: MapSource, needs: Needs, level: number): string {
  const print = (inner: MapSource): string => printSource(inner, needs, level);
  switch (source.kind) {
    case 'text':
      return dataLiteral(source.text);
    case 'field':
      return coerced(printField(source, needs), source.coercion, needs);
    case 'list':
    case 'each': {
      const items =
        source.kind === 'list'
          ? `[${source.items.map(print)}]`
          : needs.call('mappedEach', print(source.over), `(index${source.loop})=>${print(source.item)}`);
      return source.skipsEmpty ? needs.call('withoutEmpty', items) : items;
    }
    case 'join': {
      const joined = `(${source.parts.map(print).join('+') || '""'})`;
      return source.empty === undefined ? joined : needs.call('textOr', joined, dataLiteral(source.empty));
    }
    case 'transform':
      return needs.call(source.method === 'hash' ? 'hashed' : 'uppercased', print(source.source));
    case 'translation':
      return printTranslation(source, needs, level);
  }
}

function printField({ path, constant, index, isNested }: FieldRead, needs: Needs): string {
  const steps = path.map(dataLiteral);
  if (index !== undefined) steps.push(typeof index === 'number' ? String(index) : `index${index.loop}`);
  if (isNested) steps.push('position0');
  const field = needs.call('fieldAt', constant ? 'constants' : 'input', `[${steps}]`);
  return constant ? needs.call('copied', field) : field;
}

function coerced(code: string, coercion: Coercion | undefined, needs: Needs): string {
  if (!coercion) return code;
  return needs.call(
    coercion.dim === 2 ? 'mappedMatrix' : coercion.dim === 1 ? 'vectorParam' : 'scalarParam',
    code,
    String(coercion.default),
  );
}

function printTranslation(
  { field, cases, fallback, coercion, isScalar }: Translation,
  needs: Needs,
  level: number,
): string {
  const print = (result: MapSource): string => printSource(result, needs, level + 1);
  const arms = [...cases].map(([key, result]) => `case ${dataLiteral(key)}:return ${print(result)};`).join('');
  const unmatched = fallback ? print(fallback) : coerced('key', coercion, needs);
  const list = needs.call(
    'translated',
    printField(field, needs),
    `(key,position${level})=>{switch(key){${arms}}return ${unmatched}}`,
  );
  return isScalar ? `${list}[0]` : list;
}
