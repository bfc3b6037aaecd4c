import { tex, topicOf } from "./entry.ts";

export const RESTRICTED_MACHINES = topicOf(80, "Deterministic and small machines", [
  {
    id: "dpda-marked-mirror",
    level: 2,
    title: "A deterministic PDA for wcwᴿ",
    statement: tex`Build a deterministic PDA for $\{w c w^R \mid w \in \{a, b\}^*\}$ over $\{a, b, c\}$, where $w^R$ is $w$ backwards. The shortest word is $c$. No two transitions may ever apply at the same moment.`,
    hints: ["The c tells the machine when to change what it does."],
    task: { kind: "build-pda", deterministic: true },
    reference: {
      pda: `
        start: s
        accept: f
        s -> p: ε, ε -> $
        p -> p: a, ε -> A
        p -> p: b, ε -> B
        p -> q: c, ε -> ε
        q -> q: a, A -> ε
        q -> q: b, B -> ε
        q -> f: ε, $ -> ε`,
    },
  },
  {
    id: "dpda-anbn",
    level: 2,
    title: "A deterministic PDA for aⁿbⁿ",
    statement: tex`Build a deterministic PDA for $\{a^n b^n \mid n \ge 0\}$ over $\{a, b\}$. It must accept $\varepsilon$ too. No two transitions may ever apply at the same moment.`,
    hints: ["Let a letter cause the change of state, not a guess.", "More than one state may be accepting."],
    task: { kind: "build-pda", deterministic: true },
    reference: {
      pda: `
        start: s
        accept: s, f
        s -> p: a, ε -> $
        p -> p: a, ε -> A
        p -> q: b, A -> ε
        p -> f: b, $ -> ε
        q -> q: b, A -> ε
        q -> f: b, $ -> ε`,
    },
  },
  {
    id: "dpda-equal-counts",
    level: 3,
    title: "A deterministic PDA for as many a’s as b’s",
    statement: tex`Build a deterministic PDA for all words over $\{a, b\}$ with equally many $a$’s and $b$’s, in any order, $\varepsilon$ included. No two transitions may ever apply at the same moment.`,
    hints: [
      "The state can say which letter is ahead, and the stack by how much.",
      "The machine must notice each time that the counts are level, and be able to go on.",
    ],
    task: { kind: "build-pda", deterministic: true },
    reference: {
      pda: `
        start: s
        accept: s
        s -> p: a, ε -> $
        p -> p: a, ε -> X
        p -> p: b, X -> ε
        p -> s: b, $ -> ε
        s -> q: b, ε -> $
        q -> q: b, ε -> X
        q -> q: a, X -> ε
        q -> s: a, $ -> ε`,
    },
  },
  {
    id: "pda-prefixes-one-state",
    level: 2,
    title: "One state for “b’s never get ahead”",
    statement: tex`Build a PDA with **one state** for all words over $\{a, b\}$ in which no prefix has more $b$’s than $a$’s. It must accept $\varepsilon$, $aa$ and $abaab$, and reject $ba$ and $abba$.`,
    hints: ["A run that has no move for the next letter does not accept.", "Must the stack be empty at the end?"],
    task: { kind: "build-pda", maxStates: 1 },
    reference: {
      pda: `
        start: p
        accept: p
        p -> p: a, ε -> A
        p -> p: b, A -> ε`,
    },
  },
  {
    id: "pda-at-least-two-states",
    level: 2,
    title: "Two states for aᵐbⁿ with m ≥ n",
    statement: tex`Build a PDA with **at most two states** for $\{a^m b^n \mid m \ge n \ge 0\}$ over $\{a, b\}$. It must accept $\varepsilon$, $aa$ and $aab$, and reject $abb$ and $aba$.`,
    hints: ["Do you need to mark the bottom of the stack here?"],
    task: { kind: "build-pda", maxStates: 2 },
    reference: {
      pda: `
        start: p
        accept: p, q
        p -> p: a, ε -> A
        p -> q: b, A -> ε
        q -> q: b, A -> ε`,
    },
  },
  {
    id: "pda-palindromes-four-states",
    level: 3,
    title: "Four states for palindromes",
    statement: tex`Build a PDA with **at most four states** for all words over $\{a, b\}$ that read the same backwards. The length may be odd or even, and $\varepsilon$ is included.`,
    hints: [
      "Begin with a machine for the palindromes of even length.",
      "A middle letter needs no partner, and no state of its own.",
    ],
    task: { kind: "build-pda", maxStates: 4 },
    reference: {
      pda: `
        start: s
        accept: f
        s -> p: ε, ε -> $
        p -> p: a, ε -> A
        p -> p: b, ε -> B
        p -> q: ε, ε -> ε
        p -> q: a, ε -> ε
        p -> q: b, ε -> ε
        q -> q: a, A -> ε
        q -> q: b, B -> ε
        q -> f: ε, $ -> ε`,
    },
  },
]);
