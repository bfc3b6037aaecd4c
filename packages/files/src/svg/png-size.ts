import { InputError } from "@stackroom/automata";

/** Sharp on a slide and in print. */
const SCALE = 3;
/** Within what a phone's canvas holds. */
const MAX = { side: 8192, pixels: 16_000_000 };

/** The size in pixels of the PNG of a picture that `writeFile` wrote: three times its own, or as large as is safe. */
export function pngSizeOf(svg: Uint8Array): { width: number; height: number } {
  const found = /<svg [^>]*?width="(\d+)" height="(\d+)"/.exec(new TextDecoder().decode(svg.subarray(0, 400)));
  if (!found) throw new InputError("This is not a picture that Stackroom drew.");
  const [width, height] = [Number(found[1]), Number(found[2])];
  const scale = Math.min(SCALE, MAX.side / Math.max(width, height), Math.sqrt(MAX.pixels / (width * height)));
  return { width: Math.max(Math.floor(width * scale), 1), height: Math.max(Math.floor(height * scale), 1) };
}
