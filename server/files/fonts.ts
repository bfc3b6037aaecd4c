import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { FONT_FILES, type Fonts } from "@stackroom/files";

let fonts: Fonts | undefined;

function pathOf(file: string): string {
  const family = file.startsWith("stix-two-math") ? "stix-two-math" : "stix-two-text";
  return createRequire(import.meta.url).resolve(`@fontsource/${family}/files/${file}`);
}

/** The fonts that pictures are set in, read from node_modules on first use. */
export function loadFonts(): Fonts {
  return (fonts ??= new Map(FONT_FILES.map((file) => [file, readFileSync(pathOf(file))])));
}
