// Zod compiles parsers with eval, which the pages' policy forbids. It decides as a schema is made, so this comes first.
// Zod keeps its settings in this global. Importing its `config` instead would add 9 kB to pages that have no schema.
const scope = globalThis as { __zod_globalConfig?: { jitless?: boolean } };

(scope.__zod_globalConfig ??= {}).jitless = true;

export {};
