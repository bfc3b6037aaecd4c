// docs/limits.md against the code. A row's last cell names a constant, and its second gives the value.
import { readdirSync, readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";

const read = (path: string): string => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const [KB, MB, SECOND] = [1024, 1024 * 1024, 1000];
const UNITS: Record<string, number> = { KB, MB, s: SECOND, min: 60 * SECOND, h: 3_600 * SECOND, days: 86_400 * SECOND };

/** The constants whose names match, by name or by `NAME.field`. They are read as text, since most are not exported. */
function constantsIn(path: string, names = /./): [string, number][] {
  const declarations = read(path).matchAll(/^(?:export )?const ([A-Z_]+) = (\{\n[^]*?^\}|.+?)(?: as const)?;$/gm);
  return [...declarations].flatMap(([, name = "", source]): [string, number][] => {
    if (!names.test(name)) return [];
    const value = runInNewContext(`(${source})`, { MB, MEGABYTE: MB });
    if (typeof value === "number") return [[name, value]];
    return Object.entries<number>(value).map(([field, each]) => [`${name}.${field}`, each]);
  });
}

const TABLES = [
  "server/limits.ts",
  "server/classroom/limits.ts",
  "server/history/limits.ts",
  "packages/operations/src/limits.ts",
  "packages/files/src/limits.ts",
];
const tabled = new Map(TABLES.flatMap((path) => constantsIn(path, /LIMITS|TIMING|CLASSROOM|HISTORY/)));

/** These set a pace or shorten a message. Nothing that anyone does is refused or cut off by them. */
const NOT_LIMITS = [
  /^LIMITS\.(departuresRemembered|\w+In(Commit|Compaction)|updatesBeforeCompaction|\w+AtRest)$/,
  /^TIMING\.(commit|betweenCommits|\w+ByListener|broadcast|\w+Retry|heartbeat|\w+Room|\w+Beat|sweep|claim|checkpoint)Ms$/,
  /^CLASSROOM\.(coalesce|rollCall|thumbnail|thumbnailBatch|idle|idleCheck)Ms$/,
  /^HISTORY\.(pauseMs|activityMs|largeDeletion|recordWeight|recentVersions)$/,
  / MAX_(QUOTED|FAULTS|SUSPECTS)$/,
];

/** `automata/parse/cyk` is packages/automata/src/parse/cyk.ts. */
const pathOf = (module: string): string => `packages/${module.replace("/", "/src/")}.ts`;

/** The bounds in each of the packages' files that refuses something. */
const scattered = ["automata", "document", "files", "operations"]
  .flatMap((name) =>
    readdirSync(new URL(`../../packages/${name}/src`, import.meta.url), { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".ts"))
      .map((file) => `${name}/${file.slice(0, -3).replaceAll("\\", "/")}`),
  )
  .filter((module) => /new (Budget|LimitError)\(|(requireAtMost|checkLimit)\(/.test(read(pathOf(module))))
  .flatMap((module) =>
    constantsIn(pathOf(module), /^(MAX_|MAX$|LIMITS$|(DEFAULT|CONFLICTS|PAIRS)_WORK$)/).map(
      ([name]) => `${module} ${name}`,
    ),
  );

const rows = [...read("docs/limits.md").matchAll(/^\|[^|]+\| ([\d,]+) ?(\w*).*\| `([^`]+)` +\|$/gm)].map(
  ([, digits = "", unit = "", key = ""]) => {
    const unitInCode = key.endsWith("Mb") ? MB : key.endsWith("Seconds") ? SECOND : 1;
    return { key, value: (Number(digits.replaceAll(",", "")) * (UNITS[unit] ?? 1)) / unitInCode };
  },
);

test("every limit in the code is on the page", () => {
  expect([...tabled.keys(), ...scattered]).toEqual(
    expect.arrayContaining(["LIMITS.requestBytes", "automata/parse/cyk MAX_WORK"]),
  );
  const isAccountedFor = (key: string): boolean =>
    rows.some((row) => row.key === key) || NOT_LIMITS.some((pattern) => pattern.test(key));
  expect([...tabled.keys(), ...scattered].filter((key) => !isAccountedFor(key))).toEqual([]);
});

test("every value on the page is the code's", () => {
  function valueOf(key: string): number | undefined {
    const [module = "", name] = key.split(" ");
    if (!name) return tabled.get(key);
    return new Map(constantsIn(pathOf(module), new RegExp(`^${name.split(".")[0]}$`))).get(name);
  }
  expect(rows).toEqual(rows.map(({ key }) => ({ key, value: valueOf(key) })));
});

test("every setting is in the deployment page's table", () => {
  const namesIn = (path: string, pattern: RegExp) => [...read(path).matchAll(pattern)].map(([, name]) => name).sort();
  expect(namesIn("docs/deployment.md", /^\| `([A-Z_]+)` /gm)).toEqual(namesIn("server/config.ts", /^ {2}([A-Z_]+):/gm));
});
