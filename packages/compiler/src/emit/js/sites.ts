// The places of checks, as the runtime's `Site` spells them. They are text, so they cost nothing until one is raised.
import type { Site } from '@tame/runtime';
import { type Place, placeInProject } from '../../source/source.ts';
import type { Sym } from '../../symbols/symbol.ts';
import { variableOf } from './syntax.ts';

/** The nearest place in the author's source. There is none for what the library does of its own accord. */
export function siteOf(place: Place, subject: string): Site | undefined {
  const { source, start } = placeInProject(place);
  return source.isLibrary ? undefined : siteAt(source.path, source.position(start).line, subject);
}

export function siteAt(file: string, line: number, subject: string): Site {
  return `${line}\n${subject.replaceAll('\n', ' ')}\n${file}`;
}

/** The constant that holds what the checks know of a param. */
export function checkedParamOf(param: Sym): string {
  return `input${variableOf(param)}`;
}
