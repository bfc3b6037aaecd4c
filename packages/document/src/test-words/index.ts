export { readTestList } from "./paste.ts";
export { readTests, removeTests, setTests } from "./store.ts";
export type { TestWord } from "./store.ts";
