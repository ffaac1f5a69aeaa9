import type { Place } from '../source/source.ts';
import type { Message } from './message.ts';

export interface Note {
  readonly place: Place;
  readonly text?: string;
}

export interface Problem {
  readonly message: Message;
  readonly place: Place;
  readonly notes: readonly Note[];
  /** The symbol that was not found. The session looks for a package that defines it. */
  readonly wanted?: string;
  /** The root is wrong, which is also why names are not found. */
  readonly blamesRoot?: boolean;
}

/** Collects what the stages report, so that they can go on after a mistake. */
export class Sink {
  readonly problems: Problem[] = [];
  errorCount = 0;

  /** Reports a message. Warnings about what the standard library wrote are dropped: users cannot act on them. */
  report(message: Message, place: Place, ...notes: Note[]): void {
    if (message.severity === 'error' || !place.source.isLibrary) this.add({ message, place, notes });
  }

  /** Reports a warning that a user's argument caused, even if a library template wrote the element. */
  reportForUser(message: Message, place: Place): void {
    this.add({ message, place, notes: [] });
  }

  add(problem: Problem): void {
    if (problem.message.severity === 'error') this.errorCount++;
    this.problems.push(problem);
  }
}
