import type { EnumType, Unit } from '../../asg/definition.ts';
import type { TypeSource } from '../../asg/lookups/shape.ts';

export type Find = (key: string) => Unit | undefined;

/** What the declared type of a key tells of its value. */
export interface KeyType {
  /** Equal types have the same. */
  readonly id: string;
  readonly numbers: 'whole' | 'float' | 'unknown';
  readonly enum: EnumType | undefined;
}

const UNKNOWN: KeyType = { id: '', numbers: 'unknown', enum: undefined };
const PLAIN_TYPES = new Map<string, KeyType>([
  ['integer', { id: 'integer', numbers: 'whole', enum: undefined }],
  ['float', { id: 'float', numbers: 'float', enum: undefined }],
]);

/** There is none if a definition is missing or faulty, which is reported where that matters. */
export function keyTypeOf(source: TypeSource, find: Find): KeyType | undefined {
  if (!source) return UNKNOWN;
  if ('type' in source) return typeNamed(source.type, find, UNKNOWN);
  const definition = find(source.param)?.definition;
  const type = definition?.kind === 'param' ? definition.type : undefined;
  return type && typeNamed(type.key, find, undefined);
}

function typeNamed(name: string, find: Find, ifMissing: KeyType | undefined): KeyType | undefined {
  const plain = PLAIN_TYPES.get(name);
  if (plain) return plain;
  const definition = find(name)?.definition;
  if (definition?.kind !== 'type') return ifMissing;
  const type = definition.enum;
  if (!type) return definition.values ? undefined : UNKNOWN;
  return { id: type.id, numbers: definition.symbol.dtype === 'float' ? 'float' : 'whole', enum: type };
}
