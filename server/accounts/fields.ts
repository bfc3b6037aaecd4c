import { z } from "zod";
import { storable } from "../db/text.ts";
import { LIMITS } from "../limits.ts";

const LONGEST_EMAIL = 254;

export const email = z.string().trim().toLowerCase().max(LONGEST_EMAIL).pipe(z.email());
export const name = z.string().trim().min(1).max(LIMITS.nameCharacters).transform(storable);
export const password = z.string().max(LIMITS.longestPassword);
export const newPassword = password.min(LIMITS.shortestPassword);
