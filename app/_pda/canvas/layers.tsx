// The canvas as a stack of `svg` elements. Chromium paints an `svg` whole when anything in it changes, and reuses the
// painting of the others, so a drag in a large machine costs only the layers that it touches.
import { memo, useState, type ReactNode } from "react";
import {
  elementOf,
  keyOf,
  looksAlike,
  settingOf,
  StartArrow,
  type FigureProps,
  type Setting,
  type Shape,
} from "./figure.tsx";
import { layeringOf } from "./layering.ts";
import type { View } from "./view.ts";

const PARTS_A_LAYER = 12;

/** Covers the canvas, and takes the pointer only where something is drawn. `children` are in the drawing's coordinates. */
export function Layer({ view, children }: { view: View; children: ReactNode }): ReactNode {
  return (
    <svg role="none" className="pointer-events-none absolute size-full font-math contain-strict">
      <g transform={`translate(${view.x} ${view.y}) scale(${view.k})`} pointerEvents="auto">
        {children}
      </g>
    </svg>
  );
}

type ShapesProps = { view: View; shapes: Shape[]; setting: Setting };

const LayerOfShapes = memo(
  function LayerOfShapes({ view, shapes, setting }: ShapesProps) {
    return <Layer view={view}>{shapes.map((shape) => elementOf(shape, setting))}</Layer>;
  },
  (a, b) =>
    a.view === b.view &&
    a.shapes.length === b.shapes.length &&
    a.shapes.every((shape, i) => shape === b.shapes[i] && looksAlike(shape, a.setting, b.setting)),
);

function Layers({ view, shapes, setting }: ShapesProps): ReactNode {
  const keys = shapes.map(keyOf);
  const [before, remember] = useState(() => layeringOf(keys, PARTS_A_LAYER));
  const layering = layeringOf(keys, PARTS_A_LAYER, before);
  if (layering !== before) remember(layering);
  const layers: Shape[][] = [];
  shapes.forEach((shape, i) => (layers[layering.get(keys[i]!)!] ??= []).push(shape));
  return layers.map((layer, i) => <LayerOfShapes key={i} view={view} shapes={layer} setting={setting} />);
}

export const LayeredFigure = memo(function LayeredFigure(props: FigureProps & { view: View }) {
  const { view, drawing } = props;
  const setting = settingOf(props);
  return (
    <>
      <Layer view={view}>
        <StartArrow drawing={drawing} />
      </Layer>
      <Layers view={view} shapes={drawing.edges} setting={setting} />
      <Layers view={view} shapes={drawing.states} setting={setting} />
    </>
  );
});
