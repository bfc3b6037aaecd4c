import { tex, topicOf } from "./entry.ts";

export const MACHINES = topicOf(70, "Pushdown automata", [
  {
    id: "trace-aabb",
    level: 1,
    title: "Trace a run on aabb",
    statement:
      "Write out a run that accepts $aabb$, one configuration for each move. A move that reads nothing counts too.",
    hints: ["The first move only marks the bottom of the stack.", "Do not leave p while there is still an a to read."],
    task: {
      kind: "trace-pda",
      pda: `
        start: s
        accept: f
        s -> p: ε, ε -> $
        p -> p: a, ε -> A
        p -> q: ε, ε -> ε
        q -> q: b, A -> ε
        q -> f: ε, $ -> ε`,
      word: "aabb",
    },
  },
  {
    id: "trace-abbbba",
    level: 2,
    title: "Guess the middle of abbbba",
    statement: "This machine has choices. Write out a run that accepts $abbbba$, one configuration for each move.",
    hints: ["In q, each letter must match the top of the stack. What must the stack hold on arriving there?"],
    task: {
      kind: "trace-pda",
      pda: `
        start: s
        accept: f
        s -> p: ε, ε -> $
        p -> p: a, ε -> A
        p -> p: b, ε -> B
        p -> q: ε, ε -> ε
        q -> q: a, A -> ε
        q -> q: b, B -> ε
        q -> f: ε, $ -> ε`,
      word: "abbbba",
    },
  },
  {
    id: "words-of-a-machine",
    level: 1,
    title: "Words in and out of a machine",
    statement: tex`Give three words that this machine accepts, and three words over $\{a, b\}$ that it rejects.`,
    hints: ["What does the stack count in p, and how fast does it empty?"],
    task: {
      kind: "give-words",
      given: {
        pda: `
        start: s
        accept: f
        s -> p: ε, ε -> $
        p -> r: a, ε -> ε
        r -> p: a, ε -> A
        p -> q: b, A -> ε
        q -> q: b, A -> ε
        q -> f: ε, $ -> ε`,
      },
      inside: 3,
      outside: 3,
    },
  },
  {
    id: "pda-anbn",
    level: 1,
    title: "A PDA for aⁿbⁿ",
    statement: tex`Build a PDA for $\{a^n b^n \mid n \ge 0\}$ over $\{a, b\}$. It must accept $\varepsilon$ and $aabb$, and reject $aab$ and $abab$.`,
    hints: ["Let the stack count the a’s.", "How will the machine know that the count is back at zero?"],
    task: { kind: "build-pda" },
    reference: {
      pda: `
        start: s
        accept: f
        s -> p: ε, ε -> $
        p -> p: a, ε -> A
        p -> q: ε, ε -> ε
        q -> q: b, A -> ε
        q -> f: ε, $ -> ε`,
    },
  },
  {
    id: "pda-anb2n",
    level: 1,
    title: "A PDA for aⁿb²ⁿ",
    statement: tex`Build a PDA for $\{a^n b^{2n} \mid n \ge 0\}$ over $\{a, b\}$. It must accept $\varepsilon$, $abb$ and $aabbbb$.`,
    hints: ["Let the stack hold the number of b’s that are still owed."],
    task: { kind: "build-pda" },
    reference: {
      pda: `
        start: s
        accept: f
        s -> p: ε, ε -> $
        p -> r: a, ε -> B
        r -> p: ε, ε -> B
        p -> q: ε, ε -> ε
        q -> q: b, B -> ε
        q -> f: ε, $ -> ε`,
    },
  },
  {
    id: "pda-brackets",
    level: 1,
    title: "A PDA for balanced brackets",
    statement: tex`Build a PDA for all balanced words over the two brackets $($ and $)$. It must accept $\varepsilon$, $()()$ and $(())$, and reject $)($ and $(()$.`,
    hints: ["What does the machine need to remember about the brackets that it has read?"],
    task: { kind: "build-pda" },
    reference: {
      pda: `
        start: s
        accept: f
        s -> p: ε, ε -> $
        p -> p: "(", ε -> X
        p -> p: ")", X -> ε
        p -> f: ε, $ -> ε`,
    },
  },
  {
    id: "pda-even-palindromes",
    level: 2,
    title: "A PDA for wwᴿ",
    statement: tex`Build a PDA for $\{w w^R \mid w \in \{a, b\}^*\}$, where $w^R$ is $w$ backwards. These are the palindromes of even length, $\varepsilon$ included.`,
    hints: [
      "A stack gives back what it was given in reverse order.",
      "The machine cannot see where the middle is, but one lucky run is enough.",
    ],
    task: { kind: "build-pda" },
    reference: {
      pda: `
        start: s
        accept: f
        s -> p: ε, ε -> $
        p -> p: a, ε -> A
        p -> p: b, ε -> B
        p -> q: ε, ε -> ε
        q -> q: a, A -> ε
        q -> q: b, B -> ε
        q -> f: ε, $ -> ε`,
    },
  },
  {
    id: "pda-equal-counts",
    level: 2,
    title: "A PDA for as many a’s as b’s",
    statement: tex`Build a PDA for all words over $\{a, b\}$ with equally many $a$’s and $b$’s, in any order. It must accept $\varepsilon$, $ba$ and $abba$.`,
    hints: ["Keep the difference between the two counts on the stack.", "Either letter can be ahead."],
    task: { kind: "build-pda" },
    reference: {
      pda: `
        start: s
        accept: f
        s -> p: ε, ε -> $
        p -> p: a, ε -> A
        p -> p: b, ε -> B
        p -> p: a, B -> ε
        p -> p: b, A -> ε
        p -> f: ε, $ -> ε`,
    },
  },
  {
    id: "pda-sum",
    level: 2,
    title: "A PDA for aᵐbⁿcᵐ⁺ⁿ",
    statement: tex`Build a PDA for $\{a^m b^n c^{m+n} \mid m, n \ge 0\}$ over $\{a, b, c\}$. It must accept $\varepsilon$, $bc$ and $aabccc$.`,
    hints: ["The stack can do the counting, and the states can keep the letters in order."],
    task: { kind: "build-pda" },
    reference: {
      pda: `
        start: s
        accept: f
        s -> p: ε, ε -> $
        p -> p: a, ε -> C
        p -> q: ε, ε -> ε
        q -> q: b, ε -> C
        q -> r: ε, ε -> ε
        r -> r: c, C -> ε
        r -> f: ε, $ -> ε`,
    },
  },
  {
    id: "pda-between-n-and-2n",
    level: 3,
    title: "A PDA for aⁿbᵐ with n ≤ m ≤ 2n",
    statement: tex`Build a PDA for $\{a^n b^m \mid 0 \le n \le m \le 2n\}$ over $\{a, b\}$. It must accept $\varepsilon$, $ab$, $abb$ and $aabbb$.`,
    hints: ["The machine may guess something anew at each a."],
    task: { kind: "build-pda" },
    reference: {
      pda: `
        start: s
        accept: f
        s -> p: ε, ε -> $
        p -> p: a, ε -> B
        p -> r: a, ε -> B
        r -> p: ε, ε -> B
        p -> q: ε, ε -> ε
        q -> q: b, B -> ε
        q -> f: ε, $ -> ε`,
    },
  },
  {
    id: "pda-either-pair",
    level: 3,
    title: "A PDA for aⁱbʲcᵏ with i = j or j = k",
    statement: tex`Build a PDA for $\{a^i b^j c^k \mid i, j, k \ge 0,\ i = j \text{ or } j = k\}$ over $\{a, b, c\}$. Both equations may hold at once, as in $\varepsilon$ and $abc$.`,
    hints: [
      "One run cannot check both equations, and it does not have to.",
      "Build a machine for each equation, and then join them.",
    ],
    task: { kind: "build-pda" },
    reference: {
      pda: `
        start: s
        accept: r, f
        s -> p: ε, ε -> $
        p -> p: a, ε -> X
        p -> q: ε, ε -> ε
        q -> q: b, X -> ε
        q -> r: ε, $ -> ε
        r -> r: c, ε -> ε
        s -> t: ε, ε -> $
        t -> t: a, ε -> ε
        t -> u: ε, ε -> ε
        u -> u: b, ε -> X
        u -> v: ε, ε -> ε
        v -> v: c, X -> ε
        v -> f: ε, $ -> ε`,
    },
  },
]);
