// The linter's rule against circles between folders, with the project's own configuration.
import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint({
  ruleFilter: ({ ruleId }) => ruleId === "stackroom/layers",
  // The rule needs no types, and these files do not exist.
  overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
});

async function faultsOf(filePath: string, code: string) {
  const [result] = await eslint.lintText(code, { filePath });
  return result!.messages.map(({ message }) => message);
}

test.each([
  'import { a } from "PATH";',
  'import type { A } from "PATH";',
  'import "PATH";',
  'export { a } from "PATH";',
  'export type * from "PATH";',
  'await import("PATH");',
  "await import(`PATH`);",
  'type A = import("PATH").A;',
  'new URL("PATH", import.meta.url);',
])("%s may lead down or stay in its folder, but not up", async (form) => {
  const faults = (file: string, path: string) => faultsOf(file, form.replace("PATH", path));
  expect(await faults("server/classroom/new.ts", "../sync/room.ts")).toEqual([]);
  expect(await faults("server/sync/new.ts", "./room.ts")).toEqual([]);
  for (const [file, path, fault] of [
    ["server/sync/new.ts", "../classroom/feed.ts", "sync may not import classroom"],
    ["server/db/schema/new.ts", "../../../server/services.ts", "db may not import services.ts"],
    ["app/_ui/new.tsx", "../_workspace/people.tsx", "_ui may not import _workspace"],
  ] as const) {
    expect(await faults(file, path)).toEqual([expect.stringContaining(fault)]);
  }
});

test("a new folder must be given its place", async () => {
  expect(await faultsOf("server/new/new.ts", "")).toEqual([expect.stringContaining("Give new its place")]);
});
