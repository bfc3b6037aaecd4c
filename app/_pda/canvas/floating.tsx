import type { Box } from "@stackroom/document";
import { useLayoutEffect, useRef, type ReactNode } from "react";
import type { Size } from "./view.ts";

export const PANEL = "rounded-xl border bg-surface shadow-float";
const [GAP, MARGIN] = [14, 8];

type FloatingProps = { near: Box; within: Size; prefersAbove: boolean; children: ReactNode };

/** A panel above or beneath a box on the screen, on the preferred side if it fits there, and always inside the canvas. */
export function Floating({ near, within, prefersAbove, children }: FloatingProps): ReactNode {
  const panel = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = panel.current!;
    function place(): void {
      const { offsetWidth: width, offsetHeight: height } = element;
      const inside = (at: number, most: number): number => Math.round(Math.max(MARGIN, Math.min(at, most - MARGIN)));
      const [beneath, above] = [near.y + near.height + GAP, near.y - GAP - height];
      const top = (prefersAbove || beneath + height + MARGIN > within.height) && above >= MARGIN ? above : beneath;
      const left = near.x + (near.width - width) / 2;
      element.style.translate = `${inside(left, within.width - width)}px ${inside(top, within.height - height)}px`;
    }
    place();
    const observer = new ResizeObserver(place);
    observer.observe(element);
    return () => observer.disconnect();
  }, [near, within, prefersAbove]);
  return (
    <div ref={panel} className={`absolute top-0 left-0 max-w-[calc(100%-1rem)] ${PANEL}`}>
      {children}
    </div>
  );
}
