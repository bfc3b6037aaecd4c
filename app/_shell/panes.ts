// How far the parts of a sheet that are marked `data-pane` are scrolled, in terms that hold on another screen: as a
// share of the way down. On a wide screen each pane scrolls by itself, and on a phone the page does.
import type { Sight } from "../_workspace/sight.ts";

type Scroll = NonNullable<Sight["scroll"]>;

/** The height of the bar that stays at the top of a follower's page. */
const BAR = 36;

const panes = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>("[data-pane]")];
const rangeOf = ({ scrollHeight, clientHeight }: Element): number => scrollHeight - clientHeight;
const scrollerOf = (pane: HTMLElement): Element =>
  pane.querySelector("[role=tabpanel][data-state=active], .cm-scroller, [data-scroller]") ?? pane;

export const paneAround = (target: EventTarget | null): string | undefined =>
  target instanceof Element ? target.closest<HTMLElement>("[data-pane]")?.dataset.pane : undefined;

/** The pane that takes up most of the window. */
export function paneInSight(): string | undefined {
  const shown = (pane: Element): number => {
    const { top, bottom } = pane.getBoundingClientRect();
    return Math.min(bottom, innerHeight) - Math.max(top, 0);
  };
  return panes().sort((a, b) => shown(b) - shown(a))[0]?.dataset.pane;
}

function shareOf(pane: HTMLElement): number {
  const [scroller, { top, height }] = [scrollerOf(pane), pane.getBoundingClientRect()];
  const [gone, range] = rangeOf(scroller) > 0 ? [scroller.scrollTop, rangeOf(scroller)] : [-top, height - innerHeight];
  return range > 0 ? Math.round(1000 * Math.max(0, Math.min(1, gone / range))) / 1000 : 0;
}

export const measurePanes = (): Scroll["panes"] =>
  Object.fromEntries(panes().map((pane) => [pane.dataset.pane!, shareOf(pane)]));

/** Changes when a pane's content does, after which the same share is another place. */
export const heightsOfPanes = (): string => String(panes().map((pane) => scrollerOf(pane).scrollHeight));

export function scrollPanes({ panes: shares, front }: Scroll): void {
  for (const pane of panes()) {
    const [share, scroller] = [shares[pane.dataset.pane!], scrollerOf(pane)];
    if (share === undefined) continue;
    scroller.scrollTop = share * rangeOf(scroller);
    if (pane.dataset.pane !== front) continue;
    const { top, height } = pane.getBoundingClientRect();
    scrollBy(0, top - BAR + share * Math.max(0, height + BAR - innerHeight));
  }
}
