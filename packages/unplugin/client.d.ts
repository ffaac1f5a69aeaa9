// Loose types for packages that have no `NAME.d.xml.ts` yet, and for imports with a query, which TypeScript cannot
// lead to that file.

declare module 'tame:rater' {
  export type Value = number | Value[];
  /** A number, or a word for an item of an enum. */
  export type Given = number | string;
  export type Input = Readonly<Record<string, Given | readonly Given[] | readonly (readonly Given[])[] | undefined>>;
  /** What `schema` accepts is typed as numbers. It hands a word back as it came, and the rater reads it. */
  export type Validated = Readonly<
    Record<string, number | readonly number[] | readonly (readonly number[])[] | undefined>
  >;

  /** What a check found while rating. */
  export interface Warning {
    code: string;
    message: string;
    file: string;
    line: number;
  }

  export interface Result {
    premium: number;
    vars: Record<string, Value>;
    classes: Record<string, boolean>;
    /** With the option `checks`. */
    warnings?: Warning[];
    /** With `?debug`: the values of every expression. */
    debug?: Record<string, unknown[]>;
  }

  /** What a terminating class throws. */
  export interface Declined extends Error {
    classification: string;
  }

  export interface Quote extends Record<string, unknown> {
    premium: number;
    __classes: Result['classes'];
    warnings?: Warning[];
  }

  export interface Rater {
    /** Rates a quote. A terminating class throws, unless `canTerminate` is false. */
    (input?: Input, canTerminate?: boolean): Result;
    /** One of a result's `vars`. For a few values of a large rater this is quicker than reading `vars`. */
    read(result: Result, name: string): Value | undefined;
    supplier: string;
    params: typeof params;
    consts: typeof consts;
    meta: Record<string, never>;
    knownFields: Record<string, false>;
    worksheet?: Record<string, unknown[]>;
    fromMap(data: object, callback: (input: Record<string, unknown>) => void): void;
    _retmap(vars: Result['vars'], callback: (output: Record<string, unknown>) => void): void;
    classify: {
      (input?: Input, canTerminate?: boolean): Result['classes'];
      fromMap(data: object, canTerminate?: boolean): Record<string, { is: boolean; indexes: Value }>;
      classmap: Record<string, string>;
      desc: Record<string, string>;
    };
  }

  export const rater: Rater;

  /** Runs the input map, the rater and the return map. */
  export function quote(data?: object, canTerminate?: boolean): Quote;

  export const params: Record<string, { type: string; default: number; depth: 0 | 1 | 2; required: boolean }>;

  /** Each is a number, a vector or a table. They are typed as all three, so that any may go into an input. */
  export const consts: Record<string, number & number[] & number[][]>;

  /** A Standard Schema validator for the input. */
  export const schema: {
    readonly '~standard': {
      readonly version: 1;
      readonly vendor: string;
      readonly validate: (
        value: unknown,
      ) =>
        | { readonly value: Validated; readonly issues?: undefined }
        | { readonly issues: readonly { readonly message: string; readonly path?: readonly (string | number)[] }[] };
      readonly types?: { readonly input: Input; readonly output: Validated };
    };
  };

  /** Calls `listener` after each hot update, until the function that it returns is called. */
  export function subscribe(listener: () => void): () => void;
}

declare module '*.xml' {
  export * from 'tame:rater';
  export { rater as default } from 'tame:rater';
}

declare module '*.xml?debug' {
  export * from 'tame:rater';
  export { rater as default } from 'tame:rater';
}

declare module '*.xml?only=premium' {
  export * from 'tame:rater';
  export { rater as default } from 'tame:rater';
}

// A pattern may have only one `*`, so any other query of a rater ends in a mark: `?only=a,b&tame`.
declare module '*&tame' {
  export * from 'tame:rater';
  export { rater as default } from 'tame:rater';
}

declare module '*.xml?xmle' {
  /** The linked executable. */
  const xmle: string;
  export default xmle;
}

declare module '*.xml?summary' {
  /** The Summary Page, as one HTML document. */
  const html: string;
  export default html;
}
