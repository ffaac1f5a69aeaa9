// The result of `diff` for one shard of a book, and the merging of such results.
import { createHash } from 'node:crypto';
import type { Extent } from '../books/quote.ts';
import { attempt, UserError } from '../errors.ts';
import { readBytes } from '../io/files.ts';
import { jsonText } from '../io/terminal.ts';
import type { Workspace } from '../workspace.ts';
import { Impact } from './impact.ts';
import type { Summary } from './summary.ts';

const FORMAT = 'tame diff --partial, version 1';

/** What must be the same in every shard. */
export interface Settings {
  /** Digests of their code. */
  readonly raters: readonly string[];
  readonly top: number;
  readonly by: readonly string[];
  readonly keep: readonly string[] | undefined;
  readonly mapped: boolean | undefined;
  readonly checks: string | undefined;
}

export interface PartialResult {
  /** The raters and the shard, as they were named. */
  readonly names: readonly [old: string, now: string];
  readonly shard: string;
  readonly settings: Settings;
  readonly extent: Extent;
  readonly summary: Summary;
}

export const digestOf = (text: string): string => createHash('sha256').update(text).digest('hex');

/** JSON has neither big integers nor NaN and the infinities. */
const TAG = '\0';

function encode(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${TAG}${value}n`;
  if (typeof value === 'number' && !Number.isFinite(value)) return `${TAG}${value}`;
  return typeof value === 'string' && value.startsWith(TAG) ? TAG + value : value;
}

function decode(_key: string, value: unknown): unknown {
  if (typeof value !== 'string' || !value.startsWith(TAG)) return value;
  const text = value.slice(TAG.length);
  return text.startsWith(TAG) ? text : text.endsWith('n') ? BigInt(text.slice(0, -1)) : Number(text);
}

export function writePartial(partial: PartialResult): string {
  const body = JSON.stringify(partial, encode);
  return `${jsonText({ format: FORMAT, digest: digestOf(body), result: JSON.parse(body) })}\n`;
}

function readPartial(workspace: Workspace, name: string): PartialResult & { digest: string } {
  const text = readBytes(workspace.locateFile(name), workspace.surroundings.cwd).toString();
  const { format, digest, result } = attempt(() => JSON.parse(text)) ?? {};
  if (format !== FORMAT) throw new UserError('this is not a whole result of `tame diff --partial`', name);
  const body = attempt(() => JSON.stringify(result)) ?? '';
  if (digestOf(body) !== digest) throw new UserError('this partial result is damaged: make it again', name);
  return { ...JSON.parse(body, decode), digest };
}

/** The result for the book that has the shards' quotes in this order, under the header of the first. */
export function mergePartials(workspace: Workspace, [firstName = '', ...names]: readonly string[]): PartialResult {
  const first = readPartial(workspace, firstName);
  const { settings } = first;
  const impact = new Impact(settings.top, settings.by);
  impact.merge(first.summary, 0);
  const seen = new Map([[first.digest, firstName]]);
  let { lines, headerLines } = first.extent;

  for (const name of names) {
    const { digest, shard, extent, summary, settings: own } = readPartial(workspace, name);
    const keys = Object.keys({ ...settings, ...own }) as (keyof Settings)[];
    const differing = keys.find((key) => JSON.stringify(own[key]) !== JSON.stringify(settings[key]));
    if (differing)
      throw new UserError(
        `this was made with ${differing === 'raters' ? 'other raters' : `another --${differing}`} than ${firstName}`,
        name,
      );
    // Two shards from standard input cannot be told apart.
    if (seen.has(digest) && shard !== '-') throw new UserError(`this is the same shard as ${seen.get(digest)}`, name);
    seen.set(digest, name);
    impact.merge(summary, lines - extent.headerLines);
    lines += extent.lines - extent.headerLines;
  }
  const shard = [...seen.keys()].join();
  return {
    names: first.names,
    shard: digestOf(shard),
    settings,
    extent: { lines, headerLines },
    summary: impact.summary(),
  };
}
