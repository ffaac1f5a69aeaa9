export interface TestFile {
  readonly path: string;
  readonly text: string;
}

export interface Place {
  readonly file: string;
  /** From 1. */
  readonly line: number;
}

/** One item of a test file, with its constants and dates resolved. */
export interface TestCase extends Place {
  readonly description: string;
  readonly data: Record<string, unknown>;
  readonly expect: Record<string, unknown>;
  readonly allowFailures: boolean;
  /** How far a result may be from what is expected: for every amount, or by name. */
  readonly tolerance?: number | Readonly<Record<string, number>>;
  /** Where each entry of `expect` is written. One that is not listed is blamed on the case. */
  readonly places?: ReadonlyMap<string, Place>;
}

export interface TestError extends Place {
  readonly message: string;
}

export interface Failure extends Place {
  /** An entry of `expect`, or `error` if the case could not be rated. */
  readonly field: string;
  readonly expected: unknown;
  readonly result: unknown;
  readonly tolerance?: number;
  readonly help?: string;
}

export interface TestWarning {
  readonly code: string;
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
}

export interface Outcome {
  readonly assertions: number;
  readonly failures: Failure[];
  /** What the rater's checks found, if anything. It fails no case. */
  readonly warnings?: readonly TestWarning[];
}

export interface TestedResult {
  readonly premium?: number;
  readonly vars: object;
  readonly classes?: object;
  readonly warnings?: readonly TestWarning[];
}

/** As much of a rater as tests use. */
export interface TestedRater {
  (input: Record<string, unknown>, canTerminate?: boolean): TestedResult;
  readonly params: object;
  /** `classmap` gives the name of each class's value. */
  readonly classify?: { readonly classmap?: Readonly<Record<string, string>> };
}
