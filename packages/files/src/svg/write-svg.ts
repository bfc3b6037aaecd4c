import { conventionFor, type ExportOptions } from "../exports/request.ts";
import { exportOf } from "../exports/table.ts";
import type { Subject, Written } from "../model.ts";
import { FONT_FILES } from "./font-files.ts";
import { machineSvg } from "./machine.ts";
import { treeSvg } from "./tree.ts";

export function writeSvg(subject: Subject, options: ExportOptions): Written {
  exportOf("pda" in subject ? "pda" : "grammar", "svg", options.view);
  const { fonts } = options;
  if (!fonts || !FONT_FILES.every((file) => fonts.has(file))) {
    throw new TypeError("An SVG needs options.fonts, with the bytes of each of FONT_FILES.");
  }
  if ("pda" in subject) return machineSvg(subject, conventionFor(subject, options), fonts);
  return treeSvg(subject, options, fonts);
}
