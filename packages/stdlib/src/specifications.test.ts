import { expect, test } from 'vitest';
import { loadRater, pkg } from '../../../tests/support/raters.ts';

const SPEC = '/rater/core/test/spec';

const group = (name: string, ...body: string[]) => `<t:describe name="${name}">${body.join('')}</t:describe>`;

function example(desc: string, subject: string | undefined, expected: number): string {
  const given = subject ? `<t:given name="${subject}" />` : '';
  return `<t:it desc="${desc}">${given}<t:expect><t:match-result eq="${expected}" /></t:expect></t:it>`;
}

const PASSING = example('passes', 'TRUE', 1);
const FAILING = example('fails', 'TRUE', 0);

async function run(...specifications: string[]) {
  const { default: rater } = await loadRater({
    'main.xml': pkg('<t:verify-specs result="allOk" />', { imports: [SPEC, 'spec'] }),
    'spec.xml': pkg(specifications.join(''), { imports: [SPEC] }),
  });
  const { vars, classes } = rater({});
  // Names end in an id, which starts with an underscore.
  const named = (prefix: string) => Object.keys(classes).filter((name) => name.startsWith(`${prefix}_`));
  return {
    isOk: vars.allOk === 1,
    results: (prefix: string) => named(prefix).map((name) => classes[name]),
    descriptions: (prefix: string) => named(prefix).map((name) => rater.classify.desc[name]),
  };
}

test('every group covers the expectations inside it, at any depth', async () => {
  const { isOk, results } = await run(group('a', PASSING, group('b', group('c', FAILING)), group('d', PASSING)));
  expect(isOk).toBe(false);
  expect(['a-', 'a-b-', 'a-b-c-', 'a-d-'].flatMap((path) => results(`expect-conform-${path}`))).toEqual([
    false,
    false,
    false,
    true,
  ]);
});

test('a group does not cover another of the same or a longer name', async () => {
  const { results } = await run(group('fee', PASSING), group('fee', FAILING), group('fee limit', FAILING));
  expect(results('expect-conform-fee-').sort()).toEqual([false, true]);
});

test('an expectation is named and described after its groups and its example', async () => {
  const { descriptions } = await run(group('Policy fee', group('new_rules', example('is 5% (net)', 'TRUE', 1))));
  expect(descriptions('expect-that-Policy-fee-new-rules-is-5-net-')).toEqual(['Policy fee new_rules is 5% (net)']);
});

test('an example without a given takes the latest subject, also inside a nested group', async () => {
  const examples = [example('first', 'TRUE', 1), example('second', 'UNKNOWN', -1), example('third', undefined, -1)];
  const { isOk } = await run(group('outer', ...examples, group('inner', example('fourth', undefined, -1))));
  expect(isOk).toBe(true);
});

test('an empty group conforms', async () => {
  expect((await run(group('nothing'))).isOk).toBe(true);
});
