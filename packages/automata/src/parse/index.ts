export { testGrammar } from "./test-grammar.ts";
