import { expect, test } from 'vitest';
import { NAMESPACE } from './element.ts';
import { roleOf } from './role.ts';

const OURS = `xmlns="${NAMESPACE.rater}"`;

test.each([
  [`<package ${OURS}/>`, 'library'],
  [`<package ${OURS} program="true"/>`, 'program'],
  [`<!-- a comment --><lv:rater xmlns:lv="${NAMESPACE.rater}"/>`, 'program'],
  [`<package ${OURS} program="true" title=unquoted>`, 'program'],
  [`<package xmlns="${NAMESPACE.rater} title="a quote is missing">`, 'library'],
  [`<package ${OURS}`, 'library'],
  [`<program-map xmlns="${NAMESPACE.map}"/>`, 'edge'],
  [`<worksheet xmlns="${NAMESPACE.worksheet}"/>`, 'edge'],
  [`<feed><link href="${NAMESPACE.rater}"></feed>`, 'other'],
  ['<package program="true"/>', 'other'],
  [`<package xmlns:c="${NAMESPACE.calc}"/>`, 'library'],
  [`<package xmlns="${NAMESPACE.rater}s" program="true"/>`, 'program'],
  [`<program xmlns="${NAMESPACE.ui}" xmlns:lv="${NAMESPACE.rater}"/>`, 'other'],
  ['', 'other'],
])('%s is %s', (text, role) => {
  expect(roleOf(Buffer.from(text))).toBe(role);
});

test('a program in an encoding that the compiler refuses is still a program', () => {
  expect(roleOf(Buffer.from(`\uFEFF<rater ${OURS}/>`, 'utf16le'))).toBe('program');
});
