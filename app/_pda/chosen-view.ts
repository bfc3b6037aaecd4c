import { storesOf } from "../_client/store.ts";

/** The view that this person has of each sheet's machine; null until it has been shown. */
export const chosenView = storesOf<"diagram" | "table" | "text" | null>(null);
