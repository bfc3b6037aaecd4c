/** What a command's exit code says. The help and docs/cli.md list them. */
export const EXIT = {
  yes: 0,
  no: 1,
  badInput: 2,
  undecided: 3,
  pastLimit: 4,
  failed: 5,
  /** What a shell reports of any program whose reader has gone. */
  closedPipe: 141,
} as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];
