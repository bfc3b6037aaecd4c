// A grammar with every body cut into pairs, for the algorithms that build words. Linear in the grammar.
import { compileGrammar, END } from "../parse/compile.ts";
import type { Grammar } from "./model.ts";
import { withoutUseless } from "./useless.ts";

/** Each word of `left`, followed by each word of `right`, is a word of `target`. */
export type Product = { target: number; left: number; right: number };

/** Node i is the terminal `alphabet[i]`. After those come ε, the variables from the start on, and the tails of bodies. */
export type Products = { alphabet: string[]; epsilon: number; start: number; nodeCount: number; products: Product[] };

export function productsOf(grammar: Grammar): Products {
  const { terminals, symbolAt, firstDots } = compileGrammar(withoutUseless(grammar));
  const alphabet = [...terminals.keys()].sort();
  const ranks = new Map(alphabet.map((name, rank) => [terminals.get(name)!, rank]));
  const epsilon = alphabet.length;
  const start = epsilon + 1;
  const nodeAt = (dot: number): number =>
    symbolAt[dot] === END ? epsilon : (ranks.get(symbolAt[dot]!) ?? start + symbolAt[dot]!);

  const products: Product[] = [];
  let nodeCount = start + firstDots.length;
  for (const [head, dots] of firstDots.entries()) {
    for (let dot of dots) {
      let target = start + head;
      for (; symbolAt[dot] !== END && symbolAt[dot + 1] !== END && symbolAt[dot + 2] !== END; dot++) {
        products.push({ target, left: nodeAt(dot), right: nodeCount });
        target = nodeCount++;
      }
      products.push({ target, left: nodeAt(dot), right: symbolAt[dot] === END ? epsilon : nodeAt(dot + 1) });
    }
  }
  return { alphabet, epsilon, start, nodeCount, products };
}
