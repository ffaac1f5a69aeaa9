import { expect, test } from 'vitest';
import { pkg } from '../support/raters.ts';
import { project } from './support.ts';

const param = (name) => `<param name="${name}" type="float" default="0" desc="${name}" />`;
const rate = (name, from) => `<rate yields="${name}"><c:value-of name="${from}" /></rate>`;
const tested = (name, on, more = '') => `<classify as="${name}" desc="${name}" ${more}><match on="${on}" /></classify>`;
const program = (body, imports) => pkg(body, { imports, attributes: 'program="true"' });

const FILES = {
  'lib.xml': pkg(
    `${['amount', 'claims', 'banned', 'referred', 'shown', 'theirs', 'stolen'].map(param).join('\n')}
    <t:column-type name="stateType" table="states" field="state" />
    <param name="state" type="stateType" desc="State" />
    ${tested('is-banned', 'banned', 'terminate="true"')}
    ${rate('premBase', 'amount')}${rate('premShown', 'shown')}${rate('premTheirs', 'theirs')}
    <rate yields="premZone"><t:lookup table="zones" field="factor"><t:key field="zone"><c:value-of name="state" /></t:key></t:lookup></rate>`,
    { imports: ['/tame/lookup', 'states', 'zones', 'spare'] },
  ),
  'states.csv': 'state\nOhio\n',
  'zones.csv': 'zone,factor\n*,1\n',
  'spare.csv': 'a,b\n1,2\n',
  'out.xml': `<return-map xmlns="http://www.lovullo.com/rater/map" xmlns:lv="http://www.lovullo.com/rater">
    <lv:import package="lib" /><pass name="premShown" /></return-map>`,
  'a.xml': program(
    `${tested('submit', 'referred')}${tested('theft', 'stolen')}
    <rate class="theft" yields="premTheft"><c:value-of name="#5" /></rate>
    <yield><c:sum><c:value-of name="premBase" /><c:value-of name="premZone" /></c:sum></yield>`,
    ['lib', 'out'],
  ),
  'b.xml': program('<yield><c:value-of name="premTheirs" /></yield>', ['lib']),
  'orphan.xml': pkg(rate('premOld', '#1')),
};

const unusedIn = ({ diagnostics }) =>
  diagnostics
    .filter(({ code }) => code === 'unused')
    .map(({ message }) => /^the (\w+ `\w+`)/.exec(message)[1])
    .sort();

test('--unused lists what reaches no premium, decision or returned value of any program', async () => {
  const { tame } = project({}, FILES);
  const all = await tame('check --unused --json');
  expect([all.status, unusedIn(all.json)]).toEqual([
    0,
    ['param `claims`', 'param `stolen`', 'rate `premOld`', 'rate `premTheft`', 'table `spare`'],
  ]);
  expect(unusedIn((await tame('check a.xml --unused --json')).json)).toContain('rate `premTheirs`');
  expect(unusedIn((await tame('check --json')).json)).toEqual([]);

  const { status, stderr } = await tame('check --unused --fail-on-warning');
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/`claims`.*\n.*lib.xml:3:14\n.*\n.*<param name="claims"/),
  ]);
});

test('after an error nothing is called unused', async () => {
  const { json } = await project({ 'b.xml': program('<nope />', ['lib']) }, FILES).tame('check --unused --json');
  expect(json.diagnostics.map(({ code }) => code)).toEqual(['unknown-element']);
});
