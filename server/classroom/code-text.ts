// How codes are spelled, and read as people type them.
import { randomInt } from "node:crypto";

/** Without 0, O, 1, I and L, which are mistaken for each other. */
const ALPHABET = "ABCDEFGHJKMNPQRSTUVWXYZ23456789";

export const spell = (numbers: Iterable<number>): string =>
  Array.from(numbers, (number) => ALPHABET[number % ALPHABET.length]).join("");

export const randomCode = (length: number): string => spell(Array.from({ length }, () => randomInt(ALPHABET.length)));

/** Without regard to case, width, spaces and hyphens. */
export const bare = (typed: string): string =>
  typed
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[^A-Z\d]/g, "");
