import { fileURLToPath } from "node:url";

/** The project's folder. This file lies two folders below it, and so does every bundle that it is built into. */
export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
