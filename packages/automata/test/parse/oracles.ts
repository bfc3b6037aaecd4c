// Slow judges of parsing that work from the definitions, and share no code with the parser.

export const rulesOnce = ({ rules }) =>
  rules
    .map(({ head, body }, index) => ({
      head,
      body,
      index,
      key: JSON.stringify([head, body.map((s) => [s.kind, s.name])]),
    }))
    .filter(({ key }, index, all) => all.findIndex((other) => other.key === key) === index);

function productive({ rules }) {
  const found = new Set();
  for (let round = 0; round < rules.length; round++) {
    for (const { head, body } of rules)
      if (body.every((s) => s.kind === "terminal" || found.has(s.name))) found.add(head);
  }
  return (symbol) => symbol.kind === "terminal" || found.has(symbol.name);
}

/** A grammar of the prefixes of the words. */
export function prefixGrammar(grammar) {
  const finishes = productive(grammar);
  const cut = (name) => `prefix of ${name}`;
  const rules = grammar.rules.filter(({ body }) => body.every(finishes));
  const cutRules = rules.flatMap(({ head, body }) =>
    [[], ...body.map((s, i) => [...body.slice(0, i), s.kind === "terminal" ? s : { ...s, name: cut(s.name) }])].map(
      (part) => ({ head: cut(head), body: part }),
    ),
  );
  return { start: cut(grammar.start), rules: [...rules, ...cutRules] };
}

/** Every way to share a span out among a body's symbols, each as the spans of its variables. */
function sharings(body, word, from, to) {
  if (body.length === 0) return from === to ? [[]] : [];
  const [{ kind, name }, ...rest] = body;
  if (kind === "terminal") return from < to && word[from] === name ? sharings(rest, word, from + 1, to) : [];
  const all = [];
  for (let at = from; at <= to; at++)
    for (const tail of sharings(rest, word, at, to)) all.push([`${from} ${at} ${name}`, ...tail]);
  return all;
}

/** The number of trees, and the sizes of the k smallest. */
export function treesOf(grammar, word, k) {
  const ways = [];
  for (const { head, body } of rulesOnce(grammar)) {
    for (let from = 0; from <= word.length; from++) {
      for (let to = from; to <= word.length; to++) {
        for (const parts of sharings(body, word, from, to)) ways.push({ span: `${from} ${to} ${head}`, parts });
      }
    }
  }
  const least = (numbers) => numbers.sort((a, b) => a - b).slice(0, k);
  let sizes = new Map();
  for (let before = ""; before !== JSON.stringify([...sizes]);) {
    before = JSON.stringify([...sizes]);
    const next = new Map();
    for (const { span, parts } of ways) {
      const sums = parts.reduce(
        (all, part) => least(all.flatMap((a) => (sizes.get(part) ?? []).map((b) => a + b))),
        [1],
      );
      next.set(span, least([...(next.get(span) ?? []), ...sums]));
    }
    sizes = next;
  }

  const counts = new Map();
  const count = (span) => {
    if (counts.has(span)) return counts.get(span);
    counts.set(span, Infinity);
    const live = ways.filter((way) => way.span === span && way.parts.every((part) => sizes.get(part)?.length > 0));
    const total = live.reduce((sum, { parts }) => sum + parts.reduce((product, part) => product * count(part), 1), 0);
    counts.set(span, total);
    return total;
  };
  const root = `0 ${word.length} ${grammar.start}`;
  return { count: count(root) === Infinity ? "infinite" : String(count(root)), sizes: sizes.get(root) ?? [] };
}
