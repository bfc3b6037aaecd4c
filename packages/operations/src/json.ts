import { InputError } from "@stackroom/automata";

/** Nothing that Stackroom takes is nested a tenth as deep. */
const DEEPEST = 100;

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  const members: unknown[] = Array.isArray(value) ? value : Object.values(value);
  return levels === 0 || members.some((member) => isDeeperThan(member, levels - 1));
}

/** A value from outside as JSON. `JSON.parse` takes any depth, but `JSON.stringify` runs out of stack. */
export function jsonOf(what: string, value: unknown): string {
  if (isDeeperThan(value, DEEPEST))
    throw new InputError(`${what} is nested too deeply. The limit is ${DEEPEST} levels.`);
  return JSON.stringify(value ?? null);
}
