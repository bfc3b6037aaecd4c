// What a person does while the page is measured. Each checks that the page did what was asked.
import { expect, type Page } from "@playwright/test";
import type { Box } from "@stackroom/document";
import { editor } from "../../browser/support/page.ts";

/** Readies a page, and returns the part to measure. */
export type Action = (page: Page, url: string) => Promise<() => Promise<void>>;

const PATIENT = { timeout: 120_000 };
const KEY_GAP_MS = 200;
const [MOVES, MOVE_GAP_MS] = [60, 16];
/** Long enough for whatever an edit sets off to have run. */
const AFTERMATH_MS = 1000;

const middleOf = ({ x, y, width, height }: Box) => ({ x: x + width / 2, y: y + height / 2 });
const states = (page: Page) => page.locator("[data-part][data-state]");

/** What an element shows, or one of its attributes. A locator would run Playwright's own long scripts in the measured thread. */
const shown = (page: Page, selector: string, attribute?: string) =>
  page.evaluate(
    ({ selector, attribute }) => {
      const element = [...document.querySelectorAll(selector)].at(-1);
      return attribute ? element?.getAttribute(attribute) : element?.textContent;
    },
    { selector, attribute },
  );

/**
 * Types two new rules at five keys a second, with the overview open. Half-typed, they are errors.
 * The longest tasks are the first key, and the frames that show a key together with a new result.
 */
export const typing: Action = async (page, url) => {
  await page.goto(url);
  const tuple = page.getByRole("group", { name: "Tuple" });
  const rules = Number(/has (\d+) rules/.exec(await tuple.innerText(PATIENT))![1]);
  await editor(page).focus();
  await page.keyboard.press("ControlOrMeta+End");
  await page.waitForTimeout(AFTERMATH_MS);
  return async () => {
    await page.keyboard.type("\nA1 -> a A2 b A3 c\nA2 -> d d A1 a", { delay: KEY_GAP_MS });
    await page.waitForTimeout(AFTERMATH_MS);
    await expect.poll(() => shown(page, "[aria-label=Tuple]"), PATIENT).toContain(`has ${rules + 2} rules`);
  };
};

/**
 * Drags the state nearest the middle of the canvas across its neighbours, and drops it.
 * The longest tasks are the press, the first move, and whatever meets a garbage collection.
 */
export const dragging: Action = async (page, url) => {
  await page.goto(url);
  await states(page).first().waitFor(PATIENT);
  await page.waitForTimeout(AFTERMATH_MS);
  const canvas = middleOf((await page.getByRole("application").boundingBox())!);
  const away = (box: Box) => Math.hypot(middleOf(box).x - canvas.x, middleOf(box).y - canvas.y);
  const boxes = await states(page).evaluateAll((all) =>
    all.map((state) => ({ name: state.getAttribute("data-state"), box: state.getBoundingClientRect().toJSON() })),
  );
  const { name, box } = boxes.sort((a, b) => away(a.box) - away(b.box))[0];
  const { x, y } = middleOf(box);
  const outline = () => shown(page, `[data-state="${name}"] rect`, "x");
  const before = await outline();
  return async () => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    for (let i = 1; i <= MOVES; i++) {
      await page.mouse.move(x + 2 * i, y + 40 * Math.sin(i / 8));
      await page.waitForTimeout(MOVE_GAP_MS);
    }
    await page.mouse.up();
    await page.waitForTimeout(AFTERMATH_MS);
    await expect.poll(() => shown(page, "[data-testid=sync-status]"), PATIENT).toMatch(/Saved/);
    expect(Number(await outline())).toBeGreaterThan(Number(before) + MOVES);
  };
};

/**
 * Loads a workspace until its machine is drawn.
 * The time goes to the first drawing, and to the browser's layout of the SVG text.
 */
export const opening: Action = async (page, url) => {
  // The slowdown holds for one process, and a page keeps its process within a site.
  await page.goto(new URL("/join", url).href);
  return async () => {
    await page.goto(url);
    await states(page).first().waitFor(PATIENT);
    await page.waitForTimeout(AFTERMATH_MS);
  };
};
