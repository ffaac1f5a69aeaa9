// The fragments of an .xmle must work in the frame that the reference's `standalone` step pastes them into.
import { compile } from '@tame/compiler';
import sax from 'sax';
import { expect, test } from 'vitest';
import { compileFiles, pkg } from '../support/raters.ts';
import { casesWhere, expectRuns } from './cases.ts';

function readXmle(xmle) {
  const parser = sax.parser(true, { strictEntities: true });
  const document = { root: undefined, sections: {}, symbols: [], fields: [] };
  let section;
  parser.onerror = (error) => expect.fail(error.message);
  parser.onopentag = ({ name, attributes }) => {
    if (name === 'package') document.root = attributes;
    else if (name === 'preproc:sym') document.symbols.push(attributes);
    else if (name === 'l:from') document.fields.push(attributes.name);
    else {
      section = name.slice('l:'.length);
      document.sections[section] = '';
    }
  };
  parser.ontext = (text) => {
    document.sections[section] += text;
  };
  parser.write(xmle).close();
  return document;
}

/** The frame's variables, as the format's contract names them. It has none of the frame's helpers, as we use none. */
function standalone({ sections }) {
  return new Function(`
    var rater = (function () {
      var consts = {}, C = consts, params = {}, P = params, types = {}, meta = {}, debug = {}, D = debug;
      ${sections.static}
      function rater(arglist, _canterm) {
        _canterm = _canterm == undefined ? true : !!_canterm;
        var args = Object.create(arglist), A = args, classes = {}, c = classes, genclasses = {}, gc = genclasses, result, tmp;
        ${sections.exec}
        return { premium: Math.round((args.___yield ?? 0) * 100) / 100, vars: args, classes: classes };
      }
      rater.consts = consts; rater.params = params; rater.types = types;
      return rater;
    })();
    function mapInput(input) { var output = {}; ${sections['map-exec']}; return output; }
    function mapReturn(input) { var output = {}; ${sections['retmap-exec']}; return output; }
    function quote(data, canTerminate) {
      var rated = rater(mapInput(data), canTerminate);
      return Object.assign(mapReturn(rated.vars), { premium: rated.premium, __classes: rated.classes, __worksheet: {} });
    }
    return { default: rater, quote: quote };`)();
}

// An .xmle has no worksheet and no checks.
const RUNNABLE = casesWhere((spec) => spec.runs && !spec.worksheet && !spec.options?.checks);

/** Nor does it take words, and its wrapper makes a result without `warnings`. */
const needsNoModule = (run) =>
  !run.expect.warnings &&
  !Object.values(run.input)
    .flat()
    .some((value) => Number.isNaN(Number(value)));

test.each(RUNNABLE)('%s, from its .xmle', async (name, { root, entry, spec }) => {
  const { xmle } = await compile(entry, { root });
  const runs = name.startsWith('lookups/') ? spec.runs.filter(needsNoModule) : spec.runs;
  expectRuns(standalone(readXmle(xmle)), runs);
});

const MAP = 'xmlns="http://www.lovullo.com/rater/map" xmlns:lv="http://www.lovullo.com/rater"';

const BOAT = {
  'lib/boat.xml': pkg(`
    <param name="hull" type="float" set="vector" desc="Hull &lt;value&gt;" />
    <const name="HULL_RATE" value="0.02" desc="Rate" /><const name="SPARE" value="12345" desc="Unused" />
    <function name="load" desc="Load"><param name="x" type="float" desc="Value" />
      <c:product><c:value-of name="x" /><c:value-of name="HULL_RATE" /></c:product>
    </function>
    <classify as="insured" desc="Insured"><match on="hull"><c:gt><c:value-of name="#0" /></c:gt></match></classify>`),
  'ui.xml': '<program xmlns="http://www.lovullo.com"><question id="boat_value" /></program>',
  'in.xml': `<program-map ${MAP} src="ui"><lv:import package="lib/boat" /><map to="hull" from="boat_value" /></program-map>`,
  'out.xml': `<return-map ${MAP}><lv:import package="/rater/core/base" /><lv:import package="lib/boat" />
    <map to="values" from="hull" /><pass name="___yield" /></return-map>`,
  'main.xml': pkg(
    `<rate-each class="insured" yields="hullTotal" generates="hullPrem" index="k">
      <c:apply name="load"><c:arg name="x"><c:value-of name="hull" index="k" /></c:arg></c:apply>
    </rate-each>
    <yield><c:value-of name="hullTotal" /></yield>`,
    { imports: ['lib/boat', 'in', 'out'] },
  ),
};

test('symbols stand in link order, with the attributes of their type', async () => {
  const { xmle } = await compileFiles(BOAT, { roots: 'program' });
  const { root, sections, symbols, fields } = readXmle(xmle);
  expect(Object.keys(sections)).toEqual(['dep', 'map-from', 'map-exec', 'retmap-exec', 'static', 'exec']);
  expect(root).toMatchObject({ name: '/main', title: '/main', program: 'true', __rootpath: '' });
  expect(fields).toEqual(['boat_value']);
  expect(symbols.map(({ name }) => name).join(' ')).toBe(
    ':class:--elig-rater-core-base isEligratercorebase TRUE :class:--elig-lib-boat isEliglibboat :class:--elig-main isEligmain ' +
      'float hull :retmap:values :class:insured _CMATCH_ :load:x HULL_RATE load hullTotal ___yield :retmap:___yield :map:hull',
  );
  expect(xmle).toContain(
    '<preproc:sym type="param" dim="1" dtype="float" name="hull" src="/lib/boat" desc="Hull &lt;value&gt;"/>',
  );
  expect(xmle).toContain('<preproc:sym type="rate" dtype="float" name="hullTotal"/>');
  expect(xmle).not.toContain('12345');
});

test('the static section fills in the tables of the frame', async () => {
  const { default: rater } = standalone(readXmle((await compileFiles(BOAT)).xmle));
  expect(rater.params).toEqual({ hull: { type: 'float', default: 0, depth: 1, required: true } });
  expect(rater.consts).toEqual({ TRUE: 1, _CMATCH_: [0], HULL_RATE: 0.02 });
  expect(rater.types).toEqual({ float: { type: 'float', values: {} } });
});
