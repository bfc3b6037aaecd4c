// What a lesson stores of the answers that it shows and compares.

/** One or two groups' work on one exercise, for the projector. Students' screens do not get it. */
export type Spotlight = { itemId: string; groupIds: string[] };

/** Why a pair was made: of their answers to `itemId`, only that of `acceptedBy`, a student, has this word. */
export type Difference = { itemId: string; word: string[]; acceptedBy: string };
