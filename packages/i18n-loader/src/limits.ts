/** The largest catalogue files. YAML's syntax tree takes far more memory than JSON's. */
export const MAX_BYTES = { json: 4 * 2 ** 20, yaml: 2 * 2 ** 20 };

/** The parser takes a kilobyte for each token of faulty YAML. A key with its message has about eight. */
export const MAX_YAML_TOKENS = 600_000;

/** The most keys and the most text in a catalogue, with each use of a YAML alias counted anew. */
export const MAX_KEYS = 50_000;
export const MAX_CHARACTERS: number = MAX_BYTES.json;

/** The most `{` and `#` in a catalogue, and in one message, whose parts become the arguments of one call. */
export const MAX_PLACEHOLDERS = 250_000;
export const MAX_PLACEHOLDERS_IN_MESSAGE = 10_000;

/** The deepest nesting of keys, and of plurals and selects. The bundlers parse the generated code by recursion. */
export const MAX_DEPTH = 50;
