import { convertGrammar, deriveWord, InputError, LimitError, readPda, sententialForms } from "@stackroom/automata";
import type { Grammar } from "@stackroom/automata";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EXPORT_CONVERSIONS, writeFile, type Subject, type WriteOptions } from "../../src/index.ts";
import { math, text } from "../../src/latex/escape.ts";
import { ANBN, grammarOf, MACHINE, machineNamed, POSITIONS } from "./examples.ts";

/** With each run of white space as one space. */
const latex = (subject: Subject, options?: WriteOptions): string =>
  new TextDecoder().decode(writeFile(subject, "latex", options).bytes).replace(/\s+/g, " ");
const tex = String.raw;

describe("users' text", () => {
  test.each([
    ["50% & #1", tex`50\% \& \#1`],
    ["$x_1", tex`$\$$x$\_$1`],
    [tex`\input{x}`, tex`$\backslash$input$\{$x$\}$`],
    ["^~", tex`\texttt{\symbol{94}}\texttt{\symbol{126}}`],
    ["Gödel, Go\u0308del", tex`G\"{o}del, G\"{o}del`],
    ["aⁿS₀ ε", tex`a$^n$S$_0$ $\varepsilon$`],
    ["`", "\\`{}"],
    ["a--b\n\nc", "a-{}-b c"],
    ["中", tex`\fbox{\tiny U+4E2D}`],
  ])("%j in a sentence", (source, expected) => expect(text(source)).toBe(expected));

  test.each([
    ["a, Z₀ → εX", tex`a, Z_0 \to \varepsilon X`],
    ["q_{loop}", tex`q_{\mathrm{loop}}`],
    ["scan a", tex`\mathit{scan}\ a`],
    ["a′_1′_2", "a'_1{}'_2"],
    ["₁", "{}_1"],
    ["_", tex`\_`],
    ["ά", tex`\acute{\alpha}`],
  ])("%j as mathematics", (source, expected) => expect(math(source)).toBe(expected));

  test("never becomes a command, a comment or an open group, in any view", () => {
    const unit = fc.constantFrom(..."$#_%&{}\\^~[]'\" \nε₁é中\0", tex`\input`, "^^5c");
    const property = fc.property(fc.string({ unit, minLength: 1, maxLength: 4 }), (name) => {
      const grammar: Grammar = { start: name, rules: [{ head: name, body: [{ kind: "terminal", name }] }] };
      const [word, pda] = [[name], machineNamed(name)];
      const files = [
        ...(["grammar", "tree", "derivation", "cyk", "conversion"] as const).map((view) =>
          latex({ title: name, grammar }, { view, word, to: "pda" }),
        ),
        ...(["machine", "trace", "configurations", "conversion"] as const).map((view) =>
          latex({ pda }, { view, word, to: "grammar" }),
        ),
      ];
      for (const file of files) {
        const body = file.slice(file.indexOf(tex`\begin{document}`)).replace("{1.4}%", "{1.4}");
        expect(body).toMatch(/^[ -~]*$/);
        const bare = body.replace(/\\[^A-Za-z]/g, "");
        expect(bare).not.toMatch(/\\input|\^\^|[%#~]/);
        expect(bare.split("{").length).toBe(bare.split("}").length);
        expect(bare.split("$").length % 2).toBe(1);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 60 });
  });

  test("a character that pdflatex lacks is reported", () => {
    expect(writeFile({ title: "Ж", grammar: ANBN }, "latex").remarks).toEqual([expect.stringContaining("U+0416")]);
    expect(writeFile({ title: "Gödel", grammar: ANBN }, "latex").remarks).toEqual([]);
  });
});

describe("a grammar", () => {
  test("is a whole document, with only the packages that it uses", () => {
    const file = latex({ title: "Pairs", grammar: ANBN });
    expect(file).toMatch(/^\\documentclass.*\\end\{document\} $/);
    expect(file).toContain(
      tex`\section*{Pairs} \begin{align*} S &\to \mathtt{a} S \mathtt{b} \mid \varepsilon \end{align*}`,
    );
    expect(file).not.toContain("tikz");
  });

  test("keeps apart what would look alike", () => {
    const body = ["ε", "|"].map((name) => ({ kind: "terminal" as const, name }));
    const rules = ["S0", "S_0"].map((head) => ({ head, body }));
    const file = latex({ grammar: { start: "S0", rules } });
    expect(file).toContain(tex`\mathit{S0} &\to \mathtt{\text{\textquotedblleft{}}\varepsilon`);
    expect(file).toContain(tex`\texttt{|} \\ \mathit{S\_0} &\to`);
  });

  test("breaks a long line", () => {
    const file = latex({ grammar: grammarOf(`S -> ${"a".repeat(40)} | ${"b".repeat(40)}`) });
    expect(file).toContain(tex`a} \\ &\;\mid\; \mathtt{b`);
  });

  test("gives a tree", () => {
    expect(latex({ grammar: ANBN }, { view: "tree", word: "ab" })).toContain(
      tex`[$S$ [$\mathtt{a}$] [$S$ [$\varepsilon$]] [$\mathtt{b}$] ] \end{forest}`,
    );
    expect(latex({ grammar: grammarOf('S -> "]"') }, { view: "tree", word: ["]"] })).toContain(tex`[{$\mathtt{]}$}]`);
  });

  test("gives a derivation in either order", () => {
    const grammar = grammarOf("S -> AB\nA -> a\nB -> b");
    expect(latex({ grammar }, { view: "derivation", word: "ab" })).toContain(
      tex`\underline{S} &\Rightarrow \underline{A} B && (S \to A B) \\ &\Rightarrow \mathtt{a} \underline{B} && (A \to \mathtt{a})`,
    );
    expect(latex({ grammar }, { view: "derivation", word: "ab", order: "rightmost" })).toContain(
      tex`&\Rightarrow \underline{A} \mathtt{b} && (B \to \mathtt{b})`,
    );
  });

  test("gives a CYK table, longest span on top", () => {
    const grammar = grammarOf("S -> AB\nA -> a\nB -> b | a");
    const file = latex({ grammar }, { view: "cyk", word: "aab" });
    expect(file).toContain(
      tex`3 & $\emptyset$ \\ \cline{2-3} 2 & $S$ & $S$ \\ \cline{2-4} 1 & $A, B$ & $A, B$ & $B$ \\`,
    );
    expect(file).toContain(tex`The top cell lacks $S$, so the grammar does not derive $\mathtt{aab}$.`);
  });
});

describe("what the page shows of a word", () => {
  const sums = grammarOf("E -> E+E | a");
  const part = (file: string, name: string): string[] =>
    file.match(new RegExp(tex`\\begin\{${name}\*?\}.*?\\end\{${name}`, "g")) ?? [];

  test("a CYK table comes with the grammar in CNF that it uses", () => {
    const file = latex({ grammar: ANBN }, { view: "cyk", word: "aabb" });
    const converted = convertGrammar(ANBN, "cnf").grammar;
    expect(part(file, "align")).toEqual(part(latex({ grammar: converted }), "align"));
    expect(part(file, "tabular")).toEqual(
      part(latex({ grammar: converted }, { view: "cyk", word: "aabb" }), "tabular"),
    );
    expect(file).toContain(tex`The top cell holds $S_0$, so the grammar derives $\mathtt{aabb}$.`);
  });

  test("two trees are Tree 1 and Tree 2, each with its derivation", () => {
    const of = (options: WriteOptions): string => latex({ grammar: sums }, { word: "a+a+a", ...options });
    const each = (view, name): string[] => [1, 2].flatMap((tree) => part(of({ view, tree }), name));
    expect(part(of({ view: "two-trees" }), "forest")).toEqual(each("tree", "forest"));
    expect(part(of({ view: "two-trees" }), "align")).toEqual(each("derivation", "align"));
    expect(new Set(each("tree", "forest")).size).toBe(2);
  });

  test("a tree's number means what it does in the page's longer list", () => {
    for (const grammar of [sums, grammarOf("E -> E+E | E | a")]) {
      for (const [index, rules] of deriveWord(grammar, [..."a+a+a+a+a"], { trees: 6 }).trees.entries()) {
        const forms = sententialForms(grammar, rules, "leftmost");
        const choices = rules.map((rule, step) => ({ rule, at: forms[step].findIndex(({ name }) => name === "E") }));
        expect(latex({ grammar }, { view: "tree", word: "a+a+a+a+a", tree: index + 1 })).toBe(
          latex({ grammar }, { view: "tree", choices }),
        );
      }
    }
  });

  test("a derivation by hand keeps its order, and may be unfinished", () => {
    const grammar = grammarOf("S -> AAA\nA -> a | ε");
    const choices = [
      { at: 0, rule: 0 },
      { at: 1, rule: 2 },
      { at: 1, rule: 1 },
    ];
    const file = latex({ grammar }, { view: "derivation", choices });
    expect(file).toContain("An unfinished derivation.");
    expect(file).toContain(
      tex`A \underline{A} A && (S \to A A A) \\ &\Rightarrow A \underline{A} && (A \to \varepsilon) \\ &\Rightarrow A \mathtt{a} &&`,
    );
    expect(latex({ grammar }, { view: "tree", choices })).toContain(
      tex`[$S$ [$A$] [$A$ [$\varepsilon$]] [$A$ [$\mathtt{a}$]] ]`,
    );
    expect(latex({ grammar }, { view: "tree", choices: [...choices, { at: 0, rule: 1 }] })).toContain(
      tex`A parse tree of $\mathtt{aa}$`,
    );
  });

  test("a run chosen by hand is that run, and its failure is not the word's", () => {
    const { pda } = readPda("start: p\naccept: q\np -> q: a, ε -> ε\np -> r: a, ε -> X\np -> q: a, ε -> Y");
    const of = (path: number[]): string => latex({ pda }, { view: "configurations", word: "a", path });
    expect(of([2])).toContain(tex`\vdash (q, \varepsilon, Y)$ The machine accepts`);
    expect(of([1])).toContain(tex`(r, \varepsilon, X)$ This branch cannot accept. The word is still accepted`);
    expect(latex({ pda }, { view: "trace", word: "a", path: [1] })).toMatch(/chosen by hand.*\$r\$ & .* & \$X\$/);
  });
});

describe("a machine", () => {
  test("keeps the canvas's positions, loops, bends and stacked labels", () => {
    const file = latex({ pda: MACHINE, positions: POSITIONS });
    expect(file).toContain(
      tex`\node[state, initial] (q0) at (0, 0) {$q_0$}; \node[state, accepting] (q1) at (5, 0) {$q_1$};`,
    );
    expect(file).toContain(
      tex`(q0) edge[loop above] node[align=left] {$a, \varepsilon \to A$ \\ $b, \varepsilon \to B$} (q0)`,
    );
    expect(file).toMatch(/\(q0\) edge\[bend left=\d+\] node \{\$c, .*\(q1\) edge\[bend left=\d+\] node \{\$d, /);
  });

  test("has y pointing up, and its labels in the convention asked for", () => {
    const positions = new Map([...POSITIONS, ["q1", { x: 100, y: 260 }]]);
    const file = latex({ pda: MACHINE, positions }, { convention: "jflap" });
    expect(file).toContain("(q1) at (0, -5)");
    expect(file).toContain(tex`$a, A; \lambda$`);
  });

  test("stays within what TikZ can measure", () => {
    const at = (x: number): string => latex({ pda: MACHINE, positions: new Map([...POSITIONS, ["q1", { x, y: 50 }]]) });
    expect(at(2_000)).toContain("edge[controls=");
    expect(at(2_000)).not.toContain("bend");
    expect(at(1e6)).toBe(latex({ pda: MACHINE }));
  });

  test("is listed if it is too large to draw", () => {
    const states = [...MACHINE.states, ...Array.from({ length: 60 }, (_, i) => `p${i}`)];
    const file = latex({ pda: { ...MACHINE, states } });
    expect(file).toContain(tex`$q_1$ & $a, A \to \varepsilon$ & $q_1$ \\`);
    expect(file).not.toContain("tikz");
  });

  test("gives the trace of an accepted word, with the top where the convention has it", () => {
    const file = latex({ pda: MACHINE }, { view: "trace", word: "baca" });
    expect(file).toContain(tex`$2$ & $a, \varepsilon \to A$ & $q_0$ & $c a$ & $A B$ \\`);
    expect(file).toContain(
      tex`$4$ & $a, A \to \varepsilon$ & $q_1$ & $\varepsilon$ & $B$ \\ \end{longtable} The machine accepts`,
    );
    expect(latex({ pda: MACHINE }, { view: "trace", word: "baca", convention: "maheshwari" })).toContain(
      "$c a$ & $B A$",
    );
  });

  test("says why a word is rejected", () => {
    expect(latex({ pda: MACHINE }, { view: "trace", word: "a" })).toMatch(
      /The machine rejects\..* stops in \$q_0\$, which/,
    );
  });
});

describe("a worked conversion", () => {
  test("tells each step, and ends in the result", () => {
    const file = latex({ grammar: grammarOf("S -> A | b\nA -> a") }, { view: "conversion", to: "no-unit" });
    expect(file).toContain(tex`\item Remove $S \to A$ and give $S$ the right-hand sides of $A$`);
    expect(file).toContain(tex`\emph{Remove}\quad $S \to A$ \emph{Add}\quad $S \to \mathtt{a}$`);
    expect(file.split("{Result}")[1]).toContain(tex`S &\to \mathtt{a} \mid \mathtt{b} \\ A &\to \mathtt{a}`);
  });

  test("says when the empty word is lost", () => {
    const lost = (recipe: string): boolean =>
      latex({ grammar: ANBN }, { view: "conversion", to: "cnf", recipe }).includes(tex`one, without $\varepsilon$`);
    expect([lost("hopcroft"), lost("sipser")]).toEqual([true, false]);
  });

  test("pushes one symbol a move if asked, and says when it is not needed", () => {
    const of = (onePush: boolean): string => latex({ grammar: ANBN }, { view: "conversion", to: "pda", onePush });
    expect([true, false].map((onePush) => of(onePush).includes("One symbol a move"))).toEqual([true, false]);
    const isSaid = (grammar: Grammar): boolean =>
      latex({ grammar }, { view: "conversion", to: "cnf" }).includes("form already");
    expect([grammarOf("S -> SS | a"), ANBN].map(isSaid)).toEqual([true, false]);
  });

  test("tells the article A from the name", () => {
    expect(latex({ pda: MACHINE }, { view: "conversion", to: "grammar" })).toMatch(
      /A variable \$\[p,X,q\]\$.* pushes \$A\$ gives/,
    );
  });

  test.each([
    ...Object.keys(EXPORT_CONVERSIONS.grammar).map((to) => [to, { grammar: ANBN }] as const),
    ...Object.keys(EXPORT_CONVERSIONS.pda).map((to) => [to, { pda: MACHINE }] as const),
  ])("to %s ends in a grammar or a diagram", (to, subject) => {
    const endsInMachine = "pda" in subject ? to !== "grammar" : to === "pda";
    const result = latex(subject, { view: "conversion", to }).split("{Result}")[1];
    expect(result).toContain(endsInMachine ? "{tikzpicture}" : "{align*}");
  });
});

test.each<[WriteOptions, typeof InputError | typeof LimitError, string]>([
  [{ view: "trace", word: "ab" }, InputError, 'A grammar has no view "trace"'],
  [{ view: "tree" }, InputError, "needs a word"],
  [{ view: "tree", word: "ba" }, InputError, "does not derive this word"],
  [{ view: "two-trees", word: "ab" }, InputError, "only one parse tree"],
  [{ view: "tree", word: "ab", tree: 0 }, InputError, "tree: choose a whole number from 1"],
  [{ view: "tree", choices: [{ at: 0, rule: 2 }] }, InputError, "choices.0: the grammar has no rule 2"],
  [{ view: "tree", choices: [0, 0].map((at) => ({ at, rule: 0 })) }, InputError, "choices.1: rule 0 is for S"],
  [{ view: "conversion", to: "constructor" }, InputError, "Choose from: cnf"],
  [{ view: "conversion", to: "pda", recipe: "sipser" }, InputError, "Choose from: top-down"],
  [{ view: "tree", word: "a".repeat(100) + "b".repeat(100) }, LimitError, "at most 300 nodes"],
  [{ view: "derivation", word: "a".repeat(1_001) }, LimitError, "at most 1,000 symbols"],
])("refusal %#", (options, kind, message) => {
  expect(() => latex({ grammar: ANBN }, options)).toThrow(kind);
  expect(() => latex({ grammar: ANBN }, options)).toThrow(message);
});
