// Works the PDA canvas as a person does, with the mouse and the keyboard.
import { expect, type Locator, type Page } from "@playwright/test";

type Point = { x: number; y: number };

/** The canvas of someone who can edit, or of a viewer. */
export const canvasOf = (page: Page): Locator => page.locator('div[aria-label="State diagram"]:not([role="img"])');

export const statesOf = (page: Page): Locator => canvasOf(page).locator("[data-state]");

/** Its accessible name is like "State q0, start, accepting". While it is highlighted, `data-lit` holds the tone. */
export const stateOf = (page: Page, name: string): Locator =>
  canvasOf(page).locator(`[data-state=${JSON.stringify(name)}]`);

/** The labels on the arrow between two states. `data-label` holds each one's text. */
export const labelsOf = (page: Page, from: string, to: string): Locator =>
  canvasOf(page).locator(`[aria-label^=${JSON.stringify(`Transition from ${from} to ${to}: `)}]`);

async function centerOf(locator: Locator): Promise<Point> {
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

async function drag(page: Page, from: Point, to: Point): Promise<void> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 6 });
  await page.mouse.up();
}

/** Puts away the selection's toolbar, which could cover what comes next. */
const deselect = (page: Page): Promise<void> => canvasOf(page).press("Escape");

async function enter(page: Page, field: string, text: string): Promise<void> {
  const input = page.getByRole("textbox", { name: field });
  await input.fill(text);
  await input.press("Enter");
  await expect(input).toBeHidden();
}

async function useTool(page: Page, state: string, tool: string): Promise<void> {
  await stateOf(page, state).click();
  await page.getByRole("group", { name: "Selection" }).getByRole("button", { name: tool }).click();
  await deselect(page);
}

/** Double-clicks at a point, counted from the canvas's top left corner, and returns the new state's name. */
export async function addState(page: Page, position: Point): Promise<string> {
  await canvasOf(page).dblclick({ position });
  const name = await canvasOf(page).locator('[data-state][aria-pressed="true"]').getAttribute("data-state");
  await deselect(page);
  return name!;
}

/** Drags from one state's handle to another state, or to itself, and types the label. */
export async function connect(page: Page, from: string, to: string, label: string): Promise<void> {
  // A press stops the view from following a classmate's edits, so that the states hold still.
  await stateOf(page, from).click();
  const id = await stateOf(page, from).getAttribute("data-part");
  const handle = canvasOf(page).locator(`[data-handle="${id}"]`);
  await drag(page, await centerOf(handle), await centerOf(stateOf(page, to)));
  await enter(page, "Transition label", label);
}

export async function renameState(page: Page, name: string, newName: string): Promise<void> {
  await stateOf(page, name).dblclick();
  await enter(page, "State name", newName);
  await deselect(page);
}

export const toggleAccepting = (page: Page, name: string): Promise<void> => useTool(page, name, "Accepting");
export const deleteState = (page: Page, name: string): Promise<void> => useTool(page, name, "Delete");
