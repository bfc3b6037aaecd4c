// Files that people hand in by mistake, known by their first bytes.
import { InputError } from "@stackroom/automata";
import { WHAT_OPENS } from "../wording.ts";

const PICTURE = "A drawing cannot be read. Open the file that it was made from.";
const DOCUMENT = "Copy the grammar or the machine out of it, and paste that into a sheet or save it as plain text.";
const ARCHIVE = "Unpack it, and open the files inside.";

const SIGNATURES: [opening: string | RegExp, what: string, advice: string][] = [
  ["\x89PNG", "a PNG picture", PICTURE],
  ["\xff\xd8\xff", "a JPEG picture", PICTURE],
  [/^GIF8[79]a/, "a GIF picture", PICTURE],
  [/^BM[^]{4}\0{4}/, "a BMP picture", PICTURE],
  [/^(?:II\*\0|MM\0\*)/, "a TIFF picture", PICTURE],
  [/^RIFF[^]{4}WEBP/, "a WebP picture", PICTURE],
  [/^\0[^]{3}ftyp(?:hei|mif|avif)/, "a HEIC or AVIF picture", PICTURE],
  [/^\s*%PDF-\d/, "a PDF document", DOCUMENT],
  ["{\\rtf", "a rich text (RTF) document", DOCUMENT],
  ["\xd0\xcf\x11\xe0", "a Word or other Office document", DOCUMENT],
  ["\x1f\x8b", "a gzip archive", ARCHIVE],
  ["Rar!\x1a", "a RAR archive", ARCHIVE],
  ["7z\xbc\xaf", "a 7-Zip archive", ARCHIVE],
  ["\xac\xed\0\x05", "a saved Java object, as JFLAP 3 wrote them", "Open it in JFLAP 7 and save it as a .jff file."],
  ["\0\x05\x16\x07", "the record that macOS keeps beside a file", "Open the file whose name lacks the “._”."],
  ["version https://git-lfs", "a Git LFS pointer", "Fetch the real file with “git lfs pull”."],
];

/** A zip file lists its members at its end, and names each before its data. */
const ZIPPED: [member: string, what: string][] = [
  ["word/document.xml", "a Word document"],
  ["ppt/presentation.xml", "a PowerPoint presentation"],
  ["xl/workbook.xml", "an Excel workbook"],
  ["application/vnd.oasis.opendocument", "an OpenDocument file"],
];

const WINDOW = 16_384;
const charactersOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes);

export const pictureError = (what: string): InputError => new InputError(`This is ${what}. ${PICTURE}`);
export const binaryError = (): InputError => new InputError(`This is a binary file, not text. ${WHAT_OPENS}`);

export function refuseKnownFormats(bytes: Uint8Array): void {
  const head = charactersOf(bytes.subarray(0, WINDOW));
  if (head.startsWith("PK\x03\x04") || head.startsWith("PK\x05\x06")) {
    const ends = head + charactersOf(bytes.subarray(-WINDOW));
    const office = ZIPPED.find(([member]) => ends.includes(member));
    throw new InputError(office ? `This is ${office[1]}. ${DOCUMENT}` : `This is a zip archive. ${ARCHIVE}`);
  }
  for (const [opening, what, advice] of SIGNATURES) {
    const matches = typeof opening === "string" ? head.startsWith(opening) : opening.test(head);
    if (matches) throw new InputError(`This is ${what}. ${advice}`);
  }
}
