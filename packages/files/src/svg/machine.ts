import { printWord, stackAsWritten, type Convention, type Pda } from "@stackroom/automata";
import type { Arrow, Drawing, StateShape } from "@stackroom/document";
import { ACCEPTS_BY, drawingOf } from "../exports/machine.ts";
import type { MachineSubject } from "../exports/request.ts";
import type { Written } from "../model.ts";
import type { Fonts } from "./font-files.ts";
import { COLORS, pair, Picture, rounded } from "./picture.ts";

function arrow({ curve: [start, ...rest], head }: Arrow): string {
  const line = `<path d="M${pair(start)}C${rest.map(pair).join(" ")}" fill="none" stroke="${COLORS.ink}" stroke-width="1.4"/>`;
  return `${line}<path d="M${head.map(pair).join("L")}Z" fill="${COLORS.ink}"/>`;
}

function ring({ box, radius }: StateShape, inset: number, thickness: number): string {
  const place = `x="${rounded(box.x + inset)}" y="${rounded(box.y + inset)}"`;
  const size = `width="${box.width - 2 * inset}" height="${box.height - 2 * inset}" rx="${radius - inset}"`;
  return `<rect ${place} ${size} fill="${COLORS.surface}" stroke="${COLORS.ink}" stroke-width="${thickness}"/>`;
}

function describe(pda: Pda, convention: Convention, { edges }: Drawing): string {
  return [
    `A pushdown automaton that accepts by ${ACCEPTS_BY[pda.acceptBy]}.`,
    `States: ${pda.states.join(", ")}. Start: ${pda.start}. Accepting: ${pda.accepting.join(", ") || "none"}.`,
    `The stack starts ${pda.initialStack.length > 0 ? `with ${printWord(stackAsWritten(pda.initialStack, convention))}` : "empty"}.`,
    ...edges.flatMap(({ from, to, labels }) => labels.map(({ line }) => `From ${from} to ${to}: ${line.text}`)),
  ].join("\n");
}

export function machineSvg(subject: MachineSubject, convention: Convention, fonts: Fonts): Written {
  const drawing = drawingOf(subject, convention);
  const picture = new Picture(fonts, drawing.bounds);
  if (drawing.start) picture.add(arrow(drawing.start));
  for (const edge of drawing.edges) {
    picture.add(arrow(edge));
    for (const { line, box, align } of edge.labels) {
      const x = align === "middle" ? box.x + box.width / 2 : box.x;
      picture.write(line, { x, y: box.y + box.height / 2 + 0.28 * line.size }, align, COLORS.ink);
    }
  }
  for (const state of drawing.states) {
    const { name, center } = state;
    picture.add(ring(state, 0, 1.5));
    if (state.accepting) picture.add(ring(state, 4.5, 1.3));
    picture.write(name, { x: center.x, y: center.y + 0.22 * name.size }, "middle", COLORS.ink);
  }
  return picture.finish(subject.title?.trim() || "A pushdown automaton", describe(subject.pda, convention, drawing));
}
