import { data } from '../../diagnostics/catalogue/data.ts';
import { makeNode, Node } from '../../nir/node.ts';
import type { Source, Span } from '../../source/source.ts';
import { NONE } from '../../util/collections.ts';
import { DATA_LIMITS } from '../limits.ts';
import type { Reporter } from '../reporter.ts';
import { firstLine, upperAscii } from '../text.ts';
import { reportOverlaps } from './overlaps.ts';
import { codeOf, isNumbered, readTerritories, type Territory } from './territories.ts';

type Names = ReturnType<typeof namesFor>;

/** Programs refer to all of these, so they are exact. */
function namesFor(fileName: string) {
  const name = fileName.split('.', 1)[0] ?? '';
  const capitalised = upperAscii(name.slice(0, 1)) + name.slice(1);
  return {
    name,
    type: `terrType${capitalised}`,
    override: `territory_${name}`,
    code: `${name}TerrCode`,
    item: (id: string) => `TERR_${upperAscii(name)}_${id}`,
    class: (territory: Territory) => `${name}-terr${isNumbered(territory) ? '' : '-'}${territory.id.toLowerCase()}`,
    classValue: ({ id }: Territory) => `is${capitalised}Terr${id}`,
    generator: ({ id }: Territory) => `${name}Terr${id}`,
  };
}

/** A class for each territory, and the territory code of each location. */
export function territoryPackage(fileName: string, source: Source, reporter: Reporter): Node {
  const span = firstLine(source);
  const names = namesFor(fileName);
  const { imports, territories } = readTerritories(source, reporter);
  reportOverlaps(territories, reporter);
  if (territories.length === 0 && !reporter.failed) reporter.report(data.noEntries('territories'), span);

  return makeNode('package', span, { title: `${names.name} territories` }, [
    makeNode('import', span, { package: '/rater/core/tdat' }),
    ...imports.map((path) => makeNode('import', path, { package: path.text })),
    makeNode('extern', span, { name: 'zip', type: 'param', dtype: 'integer', dim: '1' }),
    codeType(territories, names, span),
    makeNode('param', span, {
      name: names.override,
      type: names.type,
      set: 'vector',
      default: '0',
      desc: 'Territory code, overriding that of the zip code',
    }),
    ...classes(territories, names, reporter),
    ...territories.map((territory) => codeWhereHeld(territory, names)),
    locationCodes(territories, names, span),
  ]);
}

function codeType(territories: readonly Territory[], names: Names, span: Span): Node {
  const none = makeNode('item', span, { name: names.item('_NONE'), value: '0', desc: 'No territory' });
  const items = territories.map((territory) => {
    const { heading, id, description } = territory;
    return makeNode('item', heading, { name: names.item(id), value: codeOf(territory), desc: description });
  });
  return makeNode('typedef', span, { name: names.type, desc: `${names.name} territories` }, [
    makeNode('enum', span, { type: 'integer' }, [none, ...items]),
  ]);
}

function classes(territories: readonly Territory[], names: Names, reporter: Reporter): Node[] {
  let room: number = DATA_LIMITS.territoryConditions;
  return territories.map((territory, position) => {
    const { heading, zips, description } = territory;
    // With zip codes it gives way only to the one just above, as the reference's does.
    const above = room < 0 ? [] : territories.slice(zips.size > 0 ? Math.max(0, position - 1) : 0, position);
    room -= above.length;
    if (room < 0 && above.length > 0) {
      reporter.report(data.tooLarge(DATA_LIMITS.territoryConditions, 'conditions'), heading);
    }
    const attributes = { as: names.class(territory), yields: names.classValue(territory), desc: description };
    return makeNode('classify', heading, attributes, [
      ...ownCondition(territory),
      ...above.map((other) => makeNode('match', heading, { on: names.classValue(other), value: 'FALSE' })),
    ]);
  });
}

function ownCondition({ heading, zips, classes }: Territory): Node[] {
  const matches = classes.map((name) => makeNode('match', name, { on: name.text, value: 'TRUE' }));
  if (zips.size > 0) matches.unshift(makeNode('match', heading, { on: 'zip', zips: [...zips.keys()].join(' ') }));
  return matches.length > 1 ? [makeNode('any', heading, {}, matches)] : matches;
}

function codeWhereHeld(territory: Territory, names: Names): Node {
  const generates = names.generator(territory);
  const attributes = { class: names.class(territory), code: codeOf(territory), generates, yields: `_${generates}` };
  // Not `makeNode`, since diagnostics name an application by its tag.
  const detail = { template: '_terr-code_' };
  return new Node(
    'shorthand',
    't:terr-code',
    Object.entries(attributes).flat(),
    NONE,
    territory.heading,
    undefined,
    detail,
  );
}

function locationCodes(territories: readonly Territory[], names: Names, span: Span): Node {
  const override = { name: names.override, index: 'k' };
  const zero = makeNode('c:const', span, { value: '0', desc: 'No territory' });
  const codes = territories.map((territory) =>
    makeNode('c:value-of', territory.heading, { name: names.generator(territory), index: 'k' }),
  );
  const cases = makeNode('c:cases', span, {}, [
    makeNode('c:case', span, {}, [
      makeNode('c:when', span, override, [makeNode('c:gt', span, {}, [zero])]),
      makeNode('c:value-of', span, override),
    ]),
    makeNode('c:otherwise', span, {}, [codes.length > 0 ? makeNode('c:sum', span, {}, codes) : zero]),
  ]);
  return makeNode('rate', span, { yields: `_${names.code}` }, [
    makeNode('c:sum', span, { of: 'zip', index: 'k', generates: names.code, desc: 'Territory code' }, [cases]),
  ]);
}
