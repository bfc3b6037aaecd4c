import { printRule, printWord } from "@stackroom/automata";
import { drawTree } from "@stackroom/document";
import type { ExportOptions, GrammarSubject } from "../exports/request.ts";
import { treeOf } from "../exports/words.ts";
import type { Written } from "../model.ts";
import type { Fonts } from "./font-files.ts";
import { COLORS, pair, Picture } from "./picture.ts";

const MOST_NODES = 2_000;

export function treeSvg({ grammar }: GrammarSubject, options: ExportOptions, fonts: Fonts): Written {
  const { word, nodes } = treeOf(grammar, options, MOST_NODES);
  const { width, height, nodes: shapes } = drawTree(nodes);
  const picture = new Picture(fonts, { x: 0, y: 0, width, height });
  const branches = shapes.map(({ branch }) => (branch ? `M${pair(branch.from)}L${pair(branch.to)}` : "")).join("");
  picture.add(`<path d="${branches}" fill="none" stroke="${COLORS.edge}" stroke-linecap="round"/>`);
  for (const [index, { label, x, y }] of shapes.entries()) {
    picture.write(label, { x, y: y + 6 }, "middle", COLORS[nodes[index]!.symbol?.kind ?? "muted"]);
  }
  const rules = nodes.flatMap(({ rule }) => (rule === null ? [] : [printRule(grammar.rules[rule]!)]));
  const description = ["Its rules, in the order of a leftmost derivation:", ...rules].join("\n");
  return picture.finish(`A parse tree of ${printWord(word)}`, description);
}
