// The LaTeX that grammars and machines are typeset with.

const each = (names: string, meaning: string): [string, string][] => names.split(" ").map((name) => [name, meaning]);
const paired = (names: string, signs: string): [string, string][] =>
  names.split(" ").map((name, index) => [name, signs[index]!]);

/** Commands that stand for one sign. */
export const SIGNS = new Map([
  ...each("to rightarrow longrightarrow Rightarrow Longrightarrow mapsto rarr implies Coloneqq textrightarrow", "→"),
  ...each("mid vert textbar lvert rvert |", "|"),
  ...each("epsilon varepsilon eps Epsilon textepsilon", "ε"),
  ...each("Box square sqcup blank textvisiblespace", "□"),
  ...each("dots ldots cdots", "…"),
  ...paired("lambda Lambda delta Delta Sigma Gamma alpha beta gamma sigma", "λΛδΔΣΓαβγσ"),
  ...paired("cdot times ast star div circ cup cap land wedge lor vee neg lnot", "·×**÷∘∪∩∧∧∨∨¬¬"),
  ...paired("emptyset varnothing in ni bot top vdash dashv le leq ge geq ne neq", "∅∅∈∋⊥⊤⊢⊣≤≤≥≥≠≠"),
  ...paired("lbrace rbrace lbrack rbrack colon sharp textdollar backslash lt gt forall exists", "{}[]:#$\\<>∀∃"),
  ...paired("{ } $ # & % _", "{}$#&%_"),
]);

/** Commands whose argument is read as if they were not there. */
export const TYPEFACE =
  /\\(?:text(?:tt|bf|it|rm|sf|sc|normal)?|math(?:tt|bf|it|rm|sf|cal|rel|bin)|mbox|emph|underline|boldsymbol)\s*\{|\{\\(?:tt|bf|it|rm|sf|displaystyle|textstyle)\b ?/y;

/** Commands that only arrange things on the page. */
export const LAYOUT =
  /\\(?:begin\{(?:array|tabular|alignat\*?)\}\{[^{}]*\}|(?:begin|end|label|tag|[hv]space|phantom)\*?\{[^{}]*\}|(?:left|right|[bB]igg?[lmr]?|item|nonumber|notag|noindent|displaystyle|hline|centering)(?![a-zA-Z])|[[\]()!])/y;

export const LINE_BREAK = /\\\\\*?(?:\[[\d.]{1,6}[a-z]{2}\])?|\\(?:newline|cr|par)(?![a-zA-Z])/y;
export const PRIME = /\^(?:\{(?:\\prime ?|'){1,4}\}|\\prime)|\\prime/y;
export const ANGLED = /\\langle((?:(?!\\[lr]angle).){1,120})\\rangle/y;

/** A subscript's or a name's LaTeX source as plain characters. */
export const withoutMarkup = (source: string): string =>
  source.replace(/\\([a-zA-Z]+|.)|[{}$]/g, (_, command?: string) => SIGNS.get(command ?? "") ?? "").trim();

/** Whether the line's dollar signs enclose mathematics, rather than being symbols such as a stack's bottom. */
export function hasMathDollars(line: string): boolean {
  const bare = line.replace(/\\\$|"[^"]*"/g, "x").trim();
  if (bare.startsWith("$$")) return !/^\$+\s*,/.test(bare);
  if (bare.split("$").length % 2 === 0) return false;
  return /^(?:\\item|[-*•]|\(?\w{1,3}[.)])?\s*\$(?!\s*,)|\$\\[a-zA-Z]+\s*\$|\s\$[a-z]_[\w{}]+\$/.test(bare);
}
