import { stored } from "./stored.ts";

export type Identity = { name: string; color: string };

export const MAX_NAME_LENGTH = 40;

/** Each is dark enough to carry white text. */
export const COLORS = ["#1565c0", "#c62828", "#17794a", "#a85800", "#7440c8", "#00727d", "#b9277a", "#5c7000"];
const MOODS = "Bold Calm Deft Eager Gentle Happy Keen Lively Merry Nimble Patient Steady Tidy Witty".split(" ");
const ANIMALS = "Otter Heron Lynx Finch Badger Gecko Ibis Koala Moth Newt Puffin Quail Seal Tapir Wren Yak".split(" ");

const pick = <Item>(items: Item[]): Item => items[Math.floor(Math.random() * items.length)]!;

/** A name and a colour that are safe to show, whatever a classmate's browser has sent. */
export function readIdentity(found: unknown): Identity | null {
  const { name, color } = (found ?? {}) as Partial<Identity>;
  if (typeof name !== "string" || !name.trim()) return null;
  const isColor = typeof color === "string" && /^#[0-9a-f]{6}$/i.test(color);
  return { name: name.trim().slice(0, MAX_NAME_LENGTH), color: isColor ? color : COLORS[0]! };
}

/** Who this browser's user is to the others. A newcomer gets a name to go on with. */
export const identity = stored("identity", (found): Identity => {
  return readIdentity(found) ?? { name: `${pick(MOODS)} ${pick(ANIMALS)}`, color: pick(COLORS) };
});

/** An empty name is read back as a newcomer's. */
export const forgetName = (): void => identity.set({ ...identity.get(), name: "" });
