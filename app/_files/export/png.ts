import { pngSizeOf, type WrittenFile } from "@stackroom/files";

/** Paints a written SVG, on white. */
export async function pngOf(svg: WrittenFile): Promise<WrittenFile> {
  const canvas = Object.assign(document.createElement("canvas"), pngSizeOf(svg.bytes));
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg.bytes], { type: svg.mediaType }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const context = canvas.getContext("2d")!;
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error("This browser cannot paint so large a picture. Choose SVG instead.");
  const bytes = new Uint8Array(await png.arrayBuffer());
  return { ...svg, name: svg.name.replace(/svg$/, "png"), mediaType: png.type, bytes };
}
