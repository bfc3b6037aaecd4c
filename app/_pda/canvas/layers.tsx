// The canvas as a stack of `svg` elements. Chromium paints an `svg` whole when anything in it changes, and reuses the
// painting of the others, so a drag in a large machine costs only the layers that it touches.
import { memo, useMemo, useState, type ReactElement, type ReactNode } from "react";
import { elementsOf, type FigureProps } from "./figure.tsx";
import { layeringOf } from "./layering.ts";
import type { View } from "./view.ts";

const PARTS_A_LAYER = 12;

/** Covers the canvas, and takes the pointer only where something is drawn. `children` are in the drawing's coordinates. */
export function Layer({ view, children }: { view: View; children: ReactNode }): ReactNode {
  return (
    <svg role="none" className="pointer-events-none absolute size-full font-math">
      <g transform={`translate(${view.x} ${view.y}) scale(${view.k})`} pointerEvents="auto">
        {children}
      </g>
    </svg>
  );
}

function Layers({ view, elements }: { view: View; elements: ReactElement[] }): ReactNode {
  const keys = elements.map(({ key }) => key!);
  const [before, remember] = useState(() => layeringOf(keys, PARTS_A_LAYER));
  const layering = layeringOf(keys, PARTS_A_LAYER, before);
  if (layering !== before) remember(layering);
  const layers: ReactElement[][] = [];
  for (const element of elements) (layers[layering.get(element.key!)!] ??= []).push(element);
  return layers.map((layer, i) => (
    <Layer key={i} view={view}>
      {layer}
    </Layer>
  ));
}

export const LayeredFigure = memo(function LayeredFigure(props: FigureProps & { view: View }) {
  const { view, drawing, start, looks, editable } = props;
  const { arrows, states } = useMemo(
    () => elementsOf({ drawing, start, looks, editable }),
    [drawing, start, looks, editable],
  );
  return (
    <>
      <Layers view={view} elements={arrows} />
      <Layers view={view} elements={states} />
    </>
  );
});
