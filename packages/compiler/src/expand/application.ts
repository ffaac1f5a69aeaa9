import type { Sought } from '../diagnostics/catalogue/names.ts';
import type { Message } from '../diagnostics/message.ts';
import type { Sink } from '../diagnostics/sink.ts';
import type { Node } from '../nir/node.ts';
import type { Application, Place } from '../source/source.ts';
import type { Budget } from './budget.ts';
import type { Arguments, Template } from './template.ts';
import type { Slot } from './tree.ts';
import type { VisibleSymbols } from './visible.ts';

/** One application of a template, while its instance is made. */
export interface Applying {
  readonly template: Template;
  readonly args: Arguments;
  readonly slot: Slot;
  /** What the nodes of the instance name as their maker. */
  readonly origin: Application;
  /** Its own, because an application that turns out to wait must leave no trace. */
  readonly sink: Sink;
  readonly symbols: VisibleSymbols;
  readonly budget: Budget;
  readonly uniqueId: () => string;
}

/** Thrown to put off an application that needs a name which is not visible yet. */
export class Waiting {
  readonly sought: Sought;
  readonly name: string;
  /** What asks for the name. */
  readonly place: Place;

  constructor(sought: Sought, name: string, place: Place) {
    this.place = place;
    this.sought = sought;
    this.name = name;
  }
}

/** A place in the template's body, as reached by this application. */
export function inBody(applying: Applying, { source, start, end }: Place): Place {
  return { source, start, end, origin: applying.origin };
}

export function reportInBody(applying: Applying, message: Message, place: Place | Node): void {
  applying.sink.report(message, inBody(applying, place));
}
