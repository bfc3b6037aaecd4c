// The `stackroom` command's entry point.
import { runCommandLine } from "./cli/program.ts";

await runCommandLine(process.argv.slice(2));
