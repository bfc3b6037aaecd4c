// The layout of the chart's records, for the chart and for the forest that is read off it.

export const NONE = -1;

// The fields of an item.
export const DOT = 0;
export const CALL = 1;
export const SUCCESSOR = 2;
export const LAST_SET = 3;

// The fields of a call. TOP is where its chain of completions ends, once that is known.
export const ORIGIN = 0;
export const FIRST_WAITER = 1;
export const LAST_COMPLETED = 2;
export const TOP = 3;

// The fields of a waiter.
export const ITEM = 0;
export const NEXT_WAITER = 1;

/** The call of the start variable at position 0. */
export const ROOT = 0;

export const ITEM_WIDTH = 4;
export const CALL_WIDTH = 4;
export const WAITER_WIDTH = 2;
