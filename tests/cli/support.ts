import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Readable, Writable } from 'node:stream';
import { main } from '@tame/cli';
import { onTestFinished } from 'vitest';
import { pkg } from '../support/raters.ts';

/** The built command. */
export const TAME = path.join(import.meta.dirname, '../../dist/tame.js');

export const RISK = pkg(
  `<typedef name="roofType" desc="Roofs"><enum type="integer">
  <item name="ROOF_TILE" value="1" desc="Tile" /><item name="ROOF_METAL" value="2" desc="Metal" />
</enum></typedef>
<param name="area" type="float" set="vector" default="0" desc="Floor area" />
<param name="roof" type="roofType" set="vector" default="1" desc="Roof" />
<param name="credit" type="float" default="0" desc="Credit" />
<const name="FEE" value="10" desc="Policy fee" />
<rate yields="doubleCredit"><c:product><c:value-of name="credit" /><c:const value="2" desc="Twice" /></c:product></rate>`,
);

export const ACME = pkg(
  `<classify as="built" yields="isBuilt" desc="Has a floor"><match on="area"><c:gt><c:const value="0" desc="None" /></c:gt></match></classify>
<classify as="too-large" terminate="true" desc="Too large to insure"><match on="area"><c:gt><c:const value="1000" desc="Most" /></c:gt></match></classify>
<rate-each class="built" index="k" generates="premArea" yields="premBuilding">
  <c:value-of name="area" index="k" />
  <t:query-first-field table="roofs" field="factor"><t:where-eq field="roof"><c:value-of name="roof" index="k" /></t:where-eq></t:query-first-field>
</rate-each>
<yield><c:sum><c:value-of name="premBuilding" /><c:value-of name="FEE" /><c:value-of name="credit" /></c:sum></yield>`,
  { imports: ['/rater/core/vector/table', '/common/risk', 'roofs'], attributes: 'program="true"' },
);

/** The premium is the areas, times 2 under tile and 3 under metal, plus 10, plus the credit. */
export const SAMPLE = {
  'common/risk.xml': RISK,
  'suppliers/acme.xml': ACME,
  'suppliers/roofs.csv': 'roof,factor\n1,2\n2,3\n',
};

export function sink(properties = {}) {
  const stream = new Writable({
    write(chunk, _encoding, done) {
      stream.text += chunk;
      done();
    },
  });
  return Object.assign(stream, { text: '', ...properties });
}

/** A project in a temporary folder, and the command as someone standing in it has it. */
export function project(files = {}, base = SAMPLE) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tame-cli-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const write = (name, content) => {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  };
  for (const [name, content] of Object.entries({ ...base, ...files })) write(name, content);

  /** `stdin` is a text, or the pieces in which it arrives. */
  const tame = async (line, { stdin = [], stdout = sink(), stderr = sink(), ...others } = {}) => {
    const openStdin = () => Readable.from(typeof stdin === 'string' ? [Buffer.from(stdin)] : stdin);
    const args = line.split(' ').filter(Boolean);
    const status = await main(args, { cwd: root, env: {}, openStdin, stdout, stderr, ...others });
    return {
      status,
      stdout: stdout.text,
      stderr: stderr.text,
      get json() {
        return JSON.parse(stdout.text);
      },
      get lines() {
        return stdout.text
          .split('\n')
          .filter(Boolean)
          .map((each) => JSON.parse(each));
      },
    };
  };
  const read = (name) => fs.readFileSync(path.join(root, name), 'utf8');
  const list = (folder) =>
    fs
      .readdirSync(path.join(root, folder), { recursive: true })
      .map((name) => name.replaceAll('\\', '/'))
      .sort();
  return { root, tame, write, read, list };
}
