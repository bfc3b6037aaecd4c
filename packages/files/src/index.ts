export type { FileDiagnostic, OpenedFile, OpenedGrammar, OpenedPda, OpenedWorkspace } from "./model.ts";
export type { ReadOptions, Subject, WrittenFile } from "./model.ts";
export { FILE_FORMATS, writeFile } from "./write-file.ts";
export type { FileFormat, WriteOptions } from "./write-file.ts";
export * from "./exports/index.ts";
export { addFile } from "./add-file.ts";
export { FILE_LIMITS } from "./limits.ts";
export { readFile } from "./read/read-file.ts";
export { writeWorkspaceFile } from "./workspace-file/write.ts";
