/**
 * V8's flags for a process that lives for seconds: it optimises only code that is very hot, and does not collect garbage
 * to find out how much room it needs. Later versions of Node count calls instead, and refuse the budget's flag.
 */
export const BRIEF_LIFE = [
  "--initial-old-space-size=200",
  ...(process.versions.node.startsWith("20.") ? ["--interrupt-budget=1500000"] : []),
];
