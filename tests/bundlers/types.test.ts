import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundle } from './bundlers.ts';
import { createProject, REPOSITORY } from './project.ts';

function typedProject(code) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'preserve',
    allowArbitraryExtensions: true,
    types: ['unplugin-tame/client'],
  };
  const project = createProject({
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['app.ts'] }),
    'app.ts': code,
  });
  project.link('unplugin-tame', '@standard-schema/spec');
  return project;
}

function typeErrors({ root }) {
  const tsc = join(REPOSITORY, 'node_modules/typescript/bin/tsc');
  const { stdout, stderr } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], { cwd: root, encoding: 'utf8' });
  return (stdout + stderr).split('\n').filter((line) => /^\S/.test(line));
}

const APP = `
  import type { StandardSchemaV1 } from '@standard-schema/spec';
  import rater, { consts, params, quote, schema, subscribe } from './suppliers/acme.xml';

  const { premium, vars, classes } = rater({ area: 100, roof: [consts.ROOF_TILE] });
  const numbers: number[] = [premium, quote({ floor: 1 }).premium, params.area.depth, rater.consts.FEE];
  const thatched: boolean = classes.thatched;
  const standard: StandardSchemaV1 = schema;
  const codes: string[] | undefined = rater({}).warnings?.map(({ code }) => code);
  const stop: () => void = subscribe(() => {});
`;

test('the written types accept a right use, and fault each mistake', async () => {
  const project = typedProject(`${APP}
    const building: number = vars.premBuilding;
    rater({ aera: 100 });
    rater({ roof: [3] });
    rater({ area: [100] });
    vars.premBuildng;
    classes.tiled;`);
  await bundle('esbuild', project.root);
  const parts = ["'aera'", "'3'", "'number[]'", "'premBuildng'", "'tiled'"];
  expect(typeErrors(project)).toEqual(parts.map((part) => expect.stringContaining(part)));
});

test('the client types stand in before a build, and for the queries', () => {
  const project = typedProject(`${APP}
    import debug from './suppliers/acme.xml?debug';
    import least from './suppliers/acme.xml?only=premium';
    import some from './suppliers/acme.xml?only=premBuilding,thatched&tame';
    import xmle from './suppliers/acme.xml?xmle';
    import summary from './suppliers/acme.xml?summary';

    const premiums: number[] = [debug().premium, least().premium, some().premium];
    const texts: string[] = [xmle, summary];
    rater({ roof: 'Tile' });
    some({ roof: ['Tile', 2] });
    some({ area: true });`);
  expect(typeErrors(project)).toEqual([expect.stringContaining("'true' is not assignable")]);
});

test('the client types keep numbers as the output of `schema`, which takes words', () => {
  const project = typedProject(`${APP}
    type Numbers = number | readonly number[] | readonly (readonly number[])[] | undefined;
    declare const output: StandardSchemaV1.InferOutput<typeof schema>;
    const inferred: Numbers = output.area;
    const checked = schema['~standard'].validate({});
    const validated: Numbers = checked.issues ? undefined : checked.value.area;
    const input: StandardSchemaV1.InferInput<typeof schema> = { roof: 'Tile' };
    rater(output);`);
  expect(typeErrors(project)).toEqual([]);
});
