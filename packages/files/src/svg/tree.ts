import { printRule, printWord, type Grammar } from "@stackroom/automata";
import { drawTree, type Point } from "@stackroom/document";
import type { ExportOptions, GrammarSubject } from "../exports/request.ts";
import { requireNodes, rulesOf, treeOf, twoTreesOf, type Tree } from "../exports/words.ts";
import type { Written } from "../model.ts";
import type { Fonts } from "./font-files.ts";
import { COLORS, pair, Picture } from "./picture.ts";

const MAX_NODES = 2_000;
const BETWEEN_TREES = 48;

function sideBySide(grammar: Grammar, trees: Tree[], title: string, fonts: Fonts): Written {
  for (const tree of trees) requireNodes(tree, MAX_NODES);
  const drawings = trees.map(({ nodes }) => drawTree(nodes));
  const picture = new Picture(fonts, {
    x: 0,
    y: 0,
    width: drawings.reduce((sum, { width }) => sum + width + BETWEEN_TREES, -BETWEEN_TREES),
    height: Math.max(...drawings.map(({ height }) => height)),
  });
  let left = 0;
  const moved = ({ x, y }: Point): string => pair({ x: left + x, y });
  for (const [tree, { width, nodes: shapes }] of drawings.entries()) {
    const branches = shapes.map(({ branch }) => (branch ? `M${moved(branch.from)}L${moved(branch.to)}` : "")).join("");
    picture.add(`<path d="${branches}" fill="none" stroke="${COLORS.edge}" stroke-linecap="round"/>`);
    for (const [index, { label, x, y }] of shapes.entries()) {
      picture.write(
        label,
        { x: left + x, y: y + 6 },
        "middle",
        COLORS[trees[tree]!.nodes[index]!.symbol?.kind ?? "muted"],
      );
    }
    left += width + BETWEEN_TREES;
  }
  const description = trees.flatMap((tree, index) => [
    `${trees.length > 1 ? `Tree ${index + 1}’s` : "Its"} rules, in the order of a leftmost derivation:`,
    ...rulesOf(tree, "leftmost").map((rule) => printRule(grammar.rules[rule]!)),
  ]);
  return picture.finish(title, description.join("\n"));
}

export function treeSvg({ grammar }: GrammarSubject, options: ExportOptions, fonts: Fonts): Written {
  if (options.view === "two-trees") {
    const trees = twoTreesOf(grammar, options);
    return sideBySide(grammar, trees, `Two parse trees of ${printWord(trees[0]!.word)}`, fonts);
  }
  const tree = treeOf(grammar, options);
  const title = tree.word ? `A parse tree of ${printWord(tree.word)}` : "An unfinished parse tree";
  return sideBySide(grammar, [tree], title, fonts);
}
