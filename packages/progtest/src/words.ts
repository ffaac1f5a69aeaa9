/** What to give a param for a word of its enum, or nothing if the text is none. */
export type WordReader = (param: string, text: string) => unknown;

export interface ModuleWithSchema {
  readonly rater: { readonly params: object };
  readonly schema?: { readonly '~standard': { validate(input: unknown): object } };
}

/** An ES module takes words as they are, and its schema knows which. */
export function wordsOfModule({ rater, schema }: ModuleWithSchema): WordReader {
  return (param, text) => {
    if (!schema || !Object.hasOwn(rater.params, param)) return undefined;
    const value = [text, [text], [[text]]][Reflect.get(rater.params, param).depth];
    return 'issues' in schema['~standard'].validate({ [param]: value }) ? undefined : text;
  };
}
