import type { SourceMap } from 'magic-string';
import type { Program } from '../link/program.ts';
import type { Source } from '../source/source.ts';
import { type CheckOptions, levelsInUse, writeCheckSettings } from './js/checks.ts';
import { writeEvaluation } from './js/evaluation.ts';
import type { Fragment } from './js/fragment.ts';
import { declareLookups } from './js/lookups/declarations.ts';
import { fieldsReadBy, writeConsts, writeDomains, writeParams } from './js/metadata.ts';
import { Output } from './js/output.ts';
import { declareTable, helperCode, helpersOf, Parts } from './js/parts.ts';
import type { TableData } from './js/print/declarations.ts';
import type { Style } from './js/style.ts';
import { dataLiteral, PURE, propertyKey } from './js/syntax.ts';
import { declareWordedParams } from './js/words.ts';
import { worksheetEntries } from './js/worksheet.ts';

export interface ModuleOptions extends CheckOptions {
  /** `'esm'` by default. `'cjs'` is the reference's standalone module. */
  format?: 'esm' | 'cjs';
  /** Record every expression's values in `debug` and in the trace. */
  debug?: boolean;
  /** The form of the rater. By default that follows from how many values it has. */
  size?: 'small' | 'large';
  /** For an ES module: gives what to import a large table's data from. The data is written in place otherwise. */
  importTable?: (table: TableData) => string;
}

export interface EmittedModule {
  readonly code: string;
  /** Sources are named by their path from the root, unless `nameOf` says otherwise. */
  sourceMap(nameOf?: (source: Source) => string): SourceMap;
}

/** A rater as JavaScript that depends on nothing. */
export function emitModule(program: Program, options: ModuleOptions = {}): EmittedModule {
  const isStandalone = options.format === 'cjs';
  const parts = new Parts(program, styleOf(options));
  const { needs } = parts;
  const importTable = isStandalone ? undefined : options.importTable;
  const imported = new Map<string, TableData>();
  const writeData = (table: TableData): string => {
    if (!importTable) return table.literal;
    imported.set(table.id, table);
    return `table_${table.id}`;
  };
  declareLookups(program, needs, writeData);
  const takesWords = !isStandalone && declareWordedParams(parts.params, program, needs);
  const marksMapped = parts.style.checks || (takesWords && parts.inputMap.length > 0);

  // The body comes first, as it decides which helpers and shared declarations are needed above it.
  const body = new Output();
  if (parts.reports) body.add(writeCheckSettings(program, parts, options, !isStandalone));
  writeEvaluation(program, parts, isStandalone, body);
  writeMap('mapInput', parts.inputMap, marksMapped ? needs.call('markedAsMapped', 'output') : 'output', body);
  writeMap('mapReturn', parts.returnMap, 'output', body);
  writeInterface(program, parts, body);
  if (isStandalone) body.add('return Object.assign(quote,{rater});\n})();\nvar rater=module.exports.rater;');
  else writeExports(program, parts, body);

  const declarations = new Output();
  for (const { declaration = '', table, definition } of parts.declarations) {
    const { symbol } = definition;
    declarations.add(table ? declareTable(symbol, writeData(table)) : declaration, symbol.node);
  }

  const out = new Output();
  if (isStandalone) out.add('module.exports=(function(){\n"use strict";');
  for (const [id, table] of imported) out.add(`import table_${id} from ${dataLiteral(importTable?.(table))};`);
  out.add(helperCode([...needs.helpers, ...helpersOf([...parts.inputMap, ...parts.returnMap])]));
  out.append(declarations);
  for (const { code } of needs.shared.values()) out.add(code);
  out.append(body);
  return { code: out.toString(), sourceMap: (nameOf = ({ path }) => path) => out.sourceMap(nameOf) };
}

function styleOf(options: ModuleOptions): Partial<Style> {
  const { size, debug = false } = options;
  return { isSmall: size && size === 'small', records: debug, checks: levelsInUse(options).length > 0 };
}

function writeMap(name: string, entries: readonly Fragment[], result: string, out: Output): void {
  out.add(`function ${name}(input){\nconst output={};`);
  for (const { declaration = '', definition } of entries) out.add(declaration, definition.symbol.node);
  out.add(`return ${result};\n}`);
}

function writeInterface(program: Program, parts: Parts, out: Output): void {
  const { worksheet, entry } = program;
  const { needs } = parts;
  out.add(`const params=${writeParams(parts)};`);
  out.add(`const constants=${writeConsts(parts)},consts=${PURE}${needs.call('ownCopies', 'constants')};`);
  // Parsed, because an attribute named `__proto__` would mean something else in a literal.
  if (worksheet)
    out.add(`const worksheet=${PURE}JSON.parse(${dataLiteral(JSON.stringify(worksheetEntries(worksheet)))});`);

  const read = needs.helper(parts.style.isSmall ? 'readEagerly' : 'readLazily');
  const properties = [
    `supplier:${dataLiteral(entry.name.slice(entry.name.lastIndexOf('/') + 1))}`,
    'params',
    'consts',
    `read:${read}`,
    'meta:{}',
    `knownFields:{${fieldsReadBy(parts.inputMap).map((field) => `${propertyKey(field)}:false`)}}`,
    ...(worksheet ? [`worksheet:${PURE}${needs.call('blankWorksheet', 'worksheet')}`] : []),
    `fromMap:${PURE}${needs.call('withCallback', 'mapInput')}`,
    `_retmap:${PURE}${needs.call('withCallback', 'mapReturn')}`,
    `classify:${PURE}${needs.call('classifierOf', 'evaluate', 'mapInput', 'valueNames')}`,
  ];
  out.add(`const rater=${PURE}Object.assign(evaluate,{${properties}});`);

  const filled = worksheet ? needs.call('filledWorksheet', 'worksheet', 'result', 'constants', read) : '({})';
  out.add('function quote(data,canTerminate,list){\nconst result=evaluate(mapInput(data??{}),canTerminate,list);');
  const vars = parts.style.isSmall ? 'result.vars' : 'returnedVars()';
  const share = needs.helper(parts.style.isSmall ? 'shareClasses' : 'shareLazyClasses');
  out.add(`return ${needs.call('quoteOf', 'result', `()=>mapReturn(${vars})`, share, `()=>${filled}`)};\n}`);
}

function writeExports(program: Program, parts: Parts, out: Output): void {
  out.add(`const schema=${PURE}${parts.needs.call('inputSchema', writeDomains(program, parts))};`);
  out.add('function subscribe(){return ()=>{}}');
  out.add('export {rater as default,rater,quote,params,consts,schema,subscribe};');
}
