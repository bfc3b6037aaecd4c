// The parser knows only XML's five built-in entities. It reads no DTD, and has no way to fetch anything.
import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { InputError } from "@stackroom/automata";
import { CUT_OFF, errorAt, placeAt, quoted, WHAT_OPENS } from "../wording.ts";
import { pictureError } from "./signatures.ts";

export type Element = XmlElement;

/** BNF begins with a name in angle brackets too, but an arrow follows it. */
export function isXml(text: string): boolean {
  const head = text.trimStart().slice(0, 2000);
  if (/^<[?!]|^<(?:structure|html|svg)\b[^<>]*(?:>\s*<|>?\s*$)/i.test(head)) return true;
  return /^<\w[^<>]*>\s*</.test(head) && text.includes("</");
}

export const childrenOf = (parent: Element | undefined, name?: string): Element[] =>
  (parent?.children ?? []).filter(
    (child): child is Element => child instanceof XmlElement && (name === undefined || child.name === name),
  );

export const childOf = (parent: Element | undefined, name: string): Element | undefined => childrenOf(parent, name)[0];

/** Never trimmed, because a space may be a symbol. A missing element has the empty text. */
export const textIn = (element: Element | undefined): string => element?.text.normalize("NFC") ?? "";

function refuseOtherXml(text: string): void {
  const root = /<([a-z][\w:.-]*)/i.exec(text.replace(/<!--[^]*?(?:-->|$)/g, ""))?.[1]?.toLowerCase();
  if (root === "svg") throw pictureError("an SVG picture");
  if (root === "html" || /^\s*<!doctype html/i.test(text))
    throw new InputError("This is a web page. If it shows a file, download the file itself and open that.");
  if (root !== undefined && !"structure".startsWith(root))
    throw new InputError(`This is an XML file of ${quoted(root)}, which is not JFLAP's. ${WHAT_OPENS}`);
}

/** The `<structure>` that a JFLAP file is. Its elements' offsets are into `text`. */
export function parseStructure(text: string): Element {
  refuseOtherXml(text);
  if (text.includes("<!ENTITY"))
    throw new InputError("This XML file defines entities, which JFLAP never writes and Stackroom does not expand.");
  // A declaration has to come first, but a pasted file often has a blank line above it.
  const blanked = text.replace(/^\s*<\?xml\s[^<>]*\?>/, (declaration) => declaration.replace(/[^\n]/g, " "));
  try {
    return parseXml(blanked, { includeOffsets: true }).root!;
  } catch (error) {
    if (!(error instanceof XmlError)) throw new InputError("This XML file is nested too deeply to be JFLAP's.");
    const count = (tag: RegExp): number => text.match(tag)?.length ?? 0;
    if (count(/<\/structure\s*>/g) < Math.max(1, count(/<structure\b[^<>]*(?<!\/)>/g))) throw new InputError(CUT_OFF);
    const reason = error.message.split(" (line ")[0]!.slice(0, 100);
    const place = placeAt(text, [...text].slice(0, error.pos).join("").length);
    throw errorAt(place, `This JFLAP file is damaged. ${reason}.`);
  }
}
