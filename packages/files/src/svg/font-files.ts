const SCRIPTS = ["latin", "greek", "latin-ext", "vietnamese", "cyrillic", "cyrillic-ext"];
const textFiles = (style: string): string[] => SCRIPTS.map((script) => `stix-two-text-${script}-400-${style}.woff`);

export const UPRIGHT_FILES = [...textFiles("normal"), "stix-two-math-latin-400-normal.woff"];
export const ITALIC_FILES = textFiles("italic");

/** The files of the @fontsource packages that a picture is set in. A server serves each as `/api/fonts/NAME`. */
export const FONT_FILES: readonly string[] = [...UPRIGHT_FILES, ...ITALIC_FILES];

/** The bytes of each of `FONT_FILES`, by name. Keep one such map, since what is parsed from it is remembered. */
export type Fonts = ReadonlyMap<string, Uint8Array>;
