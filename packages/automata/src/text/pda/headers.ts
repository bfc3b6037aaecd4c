// The lines of a machine's text that are not transitions: `start: q`, `accept by: empty stack` and the like.
import type { AcceptanceMode } from "../../pda/model.ts";
import { CONVENTIONS, type Convention } from "../conventions.ts";
import { replaceWith, spanOf, type Report, type Span } from "../diagnostics.ts";
import { bulletLength, chunksOf, isSign, shapeOf, splitAt, type Token } from "../tokens.ts";

const KEYS = {
  acceptBy: "accept(?:s|ed|ance)?[-_]?by|acceptance(?:mode)?|mode",
  stackAlphabet: "stack(?:alphabet|symbols)|Γ",
  stack: "(?:initial|start)?[-_]?stack(?:start)?(?:symbol)?|startsymbol|bottom",
  start: "(?:start|initial)(?:state)?",
  accept: "(?:accept(?:ing|s)?|final)(?:states?)?|F(?==)",
  states: "states|[QK](?==)",
  inputAlphabet: "input(?:alphabet|symbols)?|alphabet|Σ",
  top: "(?:stack)?top(?:ofstack)?",
  convention: "convention|notation",
};

export type HeaderKey = keyof typeof KEYS;
export type Header = { value: Token[]; span: Span };
export type Headers = Partial<Record<HeaderKey, Header>>;

const ANY_KEY = Object.values(KEYS).join("|");
const HEADER = new RegExp(
  `^(?:${Object.values(KEYS)
    .map((key) => `(${key})`)
    .join("|")})[:=]`,
  "i",
);
const NEXT_HEADER = new RegExp(`[,;](?=(?:${ANY_KEY})[:=])`, "gi");

/** Adds the line's headers, if that is what it holds. */
export function takeHeaders(line: Token[], headers: Headers, report: Report): boolean {
  const tokens = line.slice(bulletLength(line));
  const shape = shapeOf(tokens);
  // A program's line may be called start, too.
  if (!HEADER.test(shape) || /^[^:]*:(?:scan|write|read)\(/i.test(shape)) return false;
  if (tokens.length < line.length) report.mark("comment", spanOf(line.slice(0, -tokens.length)));
  let from = 0;
  for (const end of [...[...shape.matchAll(NEXT_HEADER)].map(({ index }) => index), shape.length]) {
    const match = HEADER.exec(shape.slice(from, end));
    const part = tokens.slice(from, end);
    from = end + 1;
    if (!match) continue;
    const key = Object.keys(KEYS)[match.slice(1).findIndex(Boolean)] as HeaderKey;
    const keyword = spanOf(part.slice(0, match[0].length));
    const value = part.slice(match[0].length);
    if (value.length > 1 && isSign(value.at(-1), ",;.")) value.pop();
    report.mark("keyword", keyword);
    const earlier = headers[key];
    if (!earlier) headers[key] = { value, span: spanOf(part) };
    else if (key === "accept" || key === "states")
      for (const token of value) earlier.value.push(token === value[0] ? { ...token, gap: 1 } : token);
    else
      report.add(
        "error",
        spanOf(part),
        `“${report.excerpt(keyword)}” is already given above. Keep just one.`,
        replaceWith("Delete this one", spanOf(part), ""),
      );
  }
  return true;
}

/** The members of a list like `p, q`, `p q` or `{p, q}`. */
export function membersOf(header: Header | undefined): Token[][] {
  const shape = shapeOf(header?.value ?? []);
  if (!header || /^(?:[∅Øε-]|none)$/i.test(shape)) return [];
  const inner = /^\{.*\}$/.test(shape) ? header.value.slice(1, -1) : header.value;
  return splitAt(inner, (token) => isSign(token, ",;"))
    .flatMap(chunksOf)
    .filter((member, at) => at === 0 || shapeOf(member) !== "and");
}

/** The first choice whose pattern matches the header's value. */
function choiceOf<T>(
  header: Header | undefined,
  choices: [T, RegExp][],
  advice: string,
  report: Report,
): T | undefined {
  if (!header) return undefined;
  const written = shapeOf(header.value).replace(/[-_]/g, "");
  const found = choices.find(([, pattern]) => pattern.test(written));
  if (found) report.mark("keyword", spanOf(header.value));
  else report.add("error", header.span, advice);
  return found?.[0];
}

export type Settings = { acceptBy?: AcceptanceMode; top?: "left" | "right"; convention?: Convention };

export function settingsOf(headers: Headers, report: Report): Settings {
  const [final, empty] = ["(?:final|accept(?:ing)?)(?:states?)?", "(?:empty|null)(?:stack|store)?"];
  const modes: [AcceptanceMode, RegExp][] = [
    ["final-state", new RegExp(`^(?:by)?${final}$`, "i")],
    ["empty-stack", new RegExp(`^(?:by)?${empty}$`, "i")],
    [
      "both",
      new RegExp(`^(?:by)?(?:both(?:atonce)?|${final}(?:and|[&+,])${empty}|${empty}(?:and|[&+,])${final})$`, "i"),
    ],
  ];
  const sides: ["left" | "right", RegExp][] = [
    ["left", /^(?:onthe)?left$/i],
    ["right", /^(?:onthe)?right$/i],
  ];
  const books = CONVENTIONS.map((name): [Convention, RegExp] => [name, new RegExp(`^${name}`, "i")]);
  return {
    acceptBy: choiceOf(headers.acceptBy, modes, "A machine accepts by “final state”, “empty stack” or “both”.", report),
    top: choiceOf(headers.top, sides, "The top of the stack is written on the “left” or on the “right”.", report),
    convention: choiceOf(headers.convention, books, `The conventions are ${CONVENTIONS.join(", ")}.`, report),
  };
}
