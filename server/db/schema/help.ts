// What a lesson stores of its staff's rounds.

/** One of the staff, who took a group `at` that time. From `until` on it is free again, although this stays. */
export type Helper = { userId: string; name: string; at: number; until: number };

/** `doneAt`: when someone was last done with the group. What happened before then is no reason to go again. */
export type Help = { by: Helper | null; doneAt: number | null };
