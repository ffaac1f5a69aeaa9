import type { Coercion, FieldRead, MapEntry, MapSource, Translation } from '../../asg/maps/entry.ts';
import type { Frame } from './frame.ts';
import { dataLiteral } from './syntax.ts';

/** The statement that sets one key of `output` from `input`. */
export function writeMapEntry({ symbol, source }: MapEntry, frame: Frame): string {
  return `${frame.call('setOwn', 'output', dataLiteral(symbol.bareName), writeSource(source, frame, 0))};`;
}

/** `level` counts the translations around the source. */
function writeSource(source: MapSource, frame: Frame, level: number): string {
  const write = (inner: MapSource): string => writeSource(inner, frame, level);
  switch (source.kind) {
    case 'text':
      return dataLiteral(source.text);
    case 'field':
      return coerced(writeField(source, frame), source.coercion, frame);
    case 'list':
    case 'each': {
      const items =
        source.kind === 'list'
          ? `[${source.items.map(write)}]`
          : frame.call('mappedEach', write(source.over), `(index${source.loop})=>${write(source.item)}`);
      return source.skipsEmpty ? frame.call('withoutEmpty', items) : items;
    }
    case 'join': {
      const joined = `(${source.parts.map(write).join('+') || '""'})`;
      return source.empty === undefined ? joined : frame.call('textOr', joined, dataLiteral(source.empty));
    }
    case 'transform':
      return frame.call(source.method === 'hash' ? 'hashed' : 'uppercased', write(source.source));
    case 'translation':
      return writeTranslation(source, frame, level);
  }
}

function writeField({ path, constant, index, isNested }: FieldRead, frame: Frame): string {
  const steps = path.map(dataLiteral);
  if (index !== undefined) steps.push(typeof index === 'number' ? String(index) : `index${index.loop}`);
  if (isNested) steps.push('position0');
  return frame.call('fieldAt', constant ? 'rater.consts' : 'input', `[${steps}]`);
}

function coerced(code: string, coercion: Coercion | undefined, frame: Frame): string {
  if (!coercion) return code;
  return frame.call(
    coercion.dim === 2 ? 'mappedMatrix' : coercion.dim === 1 ? 'vectorParam' : 'scalarParam',
    code,
    String(coercion.default),
  );
}

function writeTranslation(
  { field, cases, fallback, coercion, isScalar }: Translation,
  frame: Frame,
  level: number,
): string {
  const write = (result: MapSource): string => writeSource(result, frame, level + 1);
  const arms = [...cases].map(([key, result]) => `case ${dataLiteral(key)}:return ${write(result)};`).join('');
  const unmatched = fallback ? write(fallback) : coerced('key', coercion, frame);
  const list = frame.call(
    'translated',
    writeField(field, frame),
    `(key,position${level})=>{switch(key){${arms}}return ${unmatched}}`,
  );
  return isScalar ? `${list}[0]` : list;
}
