import { z } from "zod";
import { storable } from "../db/text.ts";
import { LIMITS } from "../limits.ts";

const MAX_EMAIL_LENGTH = 254;

/** What a guest's account is called until they give it a name. */
export const GUEST_NAME = "Guest";

export const email = z.string().trim().toLowerCase().max(MAX_EMAIL_LENGTH).pipe(z.email());
export const name = z.string().trim().min(1).max(LIMITS.nameCharacters).transform(storable);
export const password = z.string().max(LIMITS.longestPassword);
export const newPassword = password.min(LIMITS.shortestPassword);
