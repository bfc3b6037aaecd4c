// Module hooks that let Node import the sources as they are. Vite's own runner reads every import through a getter, and
// tsx renames every closure as it is made: either slows the engine's inner loops several times over.
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { transform } from "esbuild";

/** Its package.json points at its build, which only a packed copy has. */
const ENGINE = new URL("../../packages/automata/src/index.ts", import.meta.url).href;

export function resolve(specifier, context, next) {
  if (specifier === "@stackroom/automata") return next(ENGINE, context);
  // Next has no map of exports, and only a bundler guesses an extension.
  return next(/^next\/[\w-]+$/.test(specifier) ? `${specifier}.js` : specifier, context);
}

export async function load(url, context, next) {
  const loader = /^file:[^?]*\.(tsx?|css)(\?|$)/.exec(url)?.[1];
  if (!loader) return next(url, context);
  const sourcefile = fileURLToPath(url);
  const options = { loader, sourcefile, jsx: "automatic", target: "node20", sourcemap: "inline" };
  const source = loader === "css" ? "" : (await transform(await readFile(sourcefile), options)).code;
  return { format: "module", source, shortCircuit: true };
}
