// A mistake is a code with parameters. Its phrase is made from a template, and the same template reads the phrase back.

export type MistakeCode = { code: string; params: Record<string, string | number> };

/**
 * `many` follows "7 groups", and `verb` takes the place of its opening words after "1 group". In `many`, `{name}` is a
 * text and `{#name}` a whole number; a text that `names` lists is said by its entry there.
 */
export type Wording = { many: string; verb: string; names?: Record<string, Record<string, string>> };
export type MistakeTable = Record<string, Wording>;

/** What a checker puts into a verdict. */
export type Mistake = MistakeCode & { phrase: string };

type ParamsOf<Template> = Template extends `${string}{${infer Slot}}${infer Rest}`
  ? (Slot extends `#${infer Name}` ? Record<Name, number> : Record<Slot, string>) & ParamsOf<Rest>
  : unknown;

type MistakeMaker<Table extends MistakeTable> = <Code extends keyof Table & string>(
  code: Code,
  ...params: unknown extends ParamsOf<Table[Code]["many"]> ? [] : [ParamsOf<Table[Code]["many"]>]
) => Mistake;

const SLOT = /\{(#?)(\w+)\}/g;

export function phraseOf({ many, verb, names }: Wording, params: MistakeCode["params"], groups: number): string {
  const template = groups === 1 ? [verb, ...many.split(" ").slice(verb.split(" ").length)].join(" ") : many;
  return template.replace(SLOT, (_slot, _sign, name: string) => names?.[name]?.[params[name]!] ?? String(params[name]));
}

/** The parameters with which the wording gives this phrase for many groups, or null if none do. */
export function paramsIn({ many, names }: Wording, phrase: string): MistakeCode["params"] | null {
  const pattern = many.replace(/[.*+?^$()|[\]\\]/g, "\\$&").replace(SLOT, (_slot, sign) => (sign ? "(\\d+)" : "(.*)"));
  const found = new RegExp(`^${pattern}$`, "s").exec(phrase);
  if (!found) return null;
  const params: MistakeCode["params"] = {};
  for (const [index, [, sign, name]] of [...many.matchAll(SLOT)].entries()) {
    const [text, listed] = [found[index + 1]!, names?.[name!]];
    const value = sign ? Number(text) : listed ? Object.keys(listed).find((key) => listed[key] === text) : text;
    if (value === undefined || (sign && String(value) !== text)) return null;
    params[name!] = value;
  }
  return params;
}

/** Makes the mistakes of one table. A missing parameter is a type error. */
export const mistakeMaker =
  <Table extends MistakeTable>(table: Table): MistakeMaker<Table> =>
  (code, ...[given]) => {
    const params = (given ?? {}) as MistakeCode["params"];
    return { code, params, phrase: phraseOf(table[code]!, params, 2) };
  };
