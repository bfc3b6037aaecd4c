export type { FileDiagnostic, OpenedFile, OpenedGrammar, OpenedPda, OpenedWorkspace } from "./model.ts";
export type { ReadOptions, Subject, WrittenFile } from "./model.ts";
export { FILE_FORMATS, writeFile } from "./write-file.ts";
export type { FileFormat, WriteOptions } from "./write-file.ts";
export * from "./exports/index.ts";
