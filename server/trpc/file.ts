import { z } from "zod";
import { svgToPng } from "../files/png.ts";
import type { Download, Upload, WriteRequest } from "../files/tasks.ts";
import { publicProcedure, router } from "./base.ts";

/** The rasteriser has threads of its own. */
async function asPng(svg: Download): Promise<Download> {
  const base64 = Buffer.from(await svgToPng(Buffer.from(svg.base64, "base64"))).toString("base64");
  return { ...svg, name: svg.name.replace(/svg$/, "png"), mediaType: "image/png", base64 };
}

// The worker checks the input.
export const fileRouter = router({
  read: publicProcedure
    .input(z.custom<Upload>())
    .query(({ ctx, input, signal }) => ctx.pool.run("readUpload", input, signal)),

  write: publicProcedure.input(z.custom<WriteRequest>()).query(async ({ ctx, input, signal }) => {
    const file = await ctx.pool.run("writeDownload", input, signal);
    return input.format === "png" ? asPng(file) : file;
  }),
});
