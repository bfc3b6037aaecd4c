// What a lesson stores of its staff's rounds.

/** The last time that one of the staff went to a group. `doneAt` is null while they are there. */
export type Help = { userId: string; name: string; at: number; doneAt: number | null };
