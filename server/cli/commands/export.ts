import { extname } from "node:path";
import { InputError } from "@stackroom/automata";
import { exportKindOf, exportOf, writeFile } from "@stackroom/files";
import type { ExportFormat, ExportOptions, Subject } from "@stackroom/files";
import { loadFonts } from "../../files/fonts.ts";
import { svgToPng } from "../../files/png.ts";
import { openSubject } from "../input.ts";
import { deliver, pathOf, type OutputFlags } from "../output.ts";
import type { ReadFlags } from "../subject.ts";
import { tell, type Result } from "../terminal.ts";

export type WriteFlags = OutputFlags & ExportOptions & { format?: ExportFormat };

const BY_EXTENSION: Record<string, ExportFormat> = { ".jff": "jff", ".tex": "latex", ".svg": "svg", ".png": "png" };

export async function writeSubject(subject: Subject, flags: WriteFlags, details: object = {}): Promise<Result> {
  const format = flags.format ?? BY_EXTENSION[extname(pathOf(flags) ?? "").toLowerCase()] ?? "text";
  const { title, needs } = exportOf(exportKindOf(subject), format, flags.view);
  const unused = (["word", "to"] as const).find((option) => flags[option] !== undefined && option !== needs);
  if (unused) throw new InputError(`${title} has no use for --${unused}. Choose a --view that has; --help lists them.`);
  if (flags.tree !== undefined && flags.view !== "tree" && flags.view !== "derivation")
    throw new InputError(`${title} has no use for --tree. It goes with --view tree or --view derivation.`);
  const isPicture = format === "svg" || format === "png";
  const written = writeFile(subject, isPicture ? "svg" : format, {
    ...flags,
    ...(isPicture && { fonts: loadFonts() }),
  });
  tell(written.remarks);
  const file = format === "png" ? { mediaType: "image/png", bytes: await svgToPng(written.bytes) } : written;
  return deliver(file, flags, { ...details, format, remarks: written.remarks });
}

export async function exportFile(path: string, flags: ReadFlags & WriteFlags): Promise<Result> {
  return writeSubject(await openSubject(path, flags), flags);
}
