import { createHash } from "node:crypto";

/** A quick hash, which is enough for random secrets that are too long to guess. Not for passwords. */
export const digest = (text: string): string => createHash("sha256").update(text).digest("hex");
