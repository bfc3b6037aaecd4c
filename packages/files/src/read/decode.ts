// From bytes to text with plain line ends. The bytes outrank an XML declaration, because editors change a file's
// encoding and leave its declaration as it was.
import { InputError } from "@stackroom/automata";
import { CUT_OFF, errorAt, placeAt } from "../wording.ts";
import { binaryError } from "./signatures.ts";

/** `isGuess` says that nothing in the file names its encoding, and that Windows-1252 was assumed. */
export type Decoded = { text: string; isGuess: boolean };

/** Bytes 0x80 to 0x9F. Node 20's decoder takes them for control characters. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const SAMPLE = 4096;

/** Without a mark, UTF-16 shows by the zero byte of each ASCII character, which is always on the same side. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE);
  const zerosAt = (side: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < Math.max(sample.length / 10, 4 * Math.min(even, odd), 2)) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Undefined if the bytes are not in that encoding. With `stream`, the last character may be incomplete. */
function strictly(encoding: string, bytes: Uint8Array, stream = false): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream });
  } catch {
    return undefined;
  }
}

function damaged(encoding: string, bytes: Uint8Array): InputError {
  if (strictly(encoding, bytes, true) !== undefined) return new InputError(CUT_OFF);
  const text = new TextDecoder(encoding).decode(bytes);
  const message = `These bytes are not ${encoding.toUpperCase()}, as the rest of the file is. Retype the character.`;
  return errorAt(placeAt(text, text.indexOf("�")), message);
}

// eslint-disable-next-line no-control-regex -- No text holds these.
const CONTROLS = /[\0-\x08\x0e-\x19\x1b-\x1f]/g;

const countOf = (pattern: RegExp, text: string): number => text.length - text.replace(pattern, "").length;
const isBinary = (text: string): boolean => {
  const sample = text.slice(0, SAMPLE);
  return countOf(CONTROLS, sample) > Math.max(2, sample.length / 50);
};

/** Text in a code page is seldom valid UTF-8 by chance. */
const isMostlyUtf8 = (lossy: string): boolean =>
  /[→ελ]/.test(lossy) || countOf(/[^\p{ASCII}�]/gu, lossy) > countOf(/�/g, lossy);

function decodeBytes(bytes: Uint8Array): Decoded {
  const encoding = utf16Of(bytes) ?? "utf-8";
  const text = strictly(encoding, bytes);
  if (text !== undefined) return { text, isGuess: false };
  const lossy = new TextDecoder(encoding).decode(bytes);
  if (isBinary(lossy)) throw binaryError();
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (encoding !== "utf-8" || hasMark || isMostlyUtf8(lossy)) throw damaged(encoding, bytes);

  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(lossy.slice(0, 200))?.[1];
  const asDeclared = declared && strictly(declared, bytes);
  const legacy = asDeclared || new TextDecoder("windows-1252").decode(bytes);
  return {
    text: legacy.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]!),
    isGuess: !asDeclared,
  };
}

export function decode(bytes: Uint8Array): Decoded {
  const { text, isGuess } = decodeBytes(bytes);
  // DOS ends a text with Ctrl-Z, and a failed copy with zeros.
  let end = text.length;
  while (end > 0 && "\0\x1a".includes(text[end - 1]!)) end--;
  const content = text
    .slice(0, end)
    .replace(/^\uFEFF+/, "")
    .replace(/\r{1,2}\n|\r/g, "\n");
  if (isBinary(content)) throw binaryError();
  const stray = content.search(CONTROLS);
  if (stray < 0) return { text: content, isGuess };
  throw errorAt(placeAt(content, stray), "There is an invisible control character here. Delete it.");
}
