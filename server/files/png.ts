import { pngSizeOf } from "@stackroom/files";

/** Rasterises a picture that `writeFile` wrote, at the size that `pngSizeOf` gives. It needs no installed font. */
export async function svgToPng(svg: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
  // A native library, so it is loaded only by those who ask for a PNG.
  const { default: sharp } = await import("sharp");
  const { width, height } = pngSizeOf(svg);
  return sharp(svg, { limitInputPixels: false }).resize(width, height, { fit: "fill" }).png().toBuffer();
}
