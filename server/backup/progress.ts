/** Hears what a backup or a restore is doing, and how much of that is done, from 0 to 1, where that is known. */
export type Progress = (doing: string, share?: number) => void;
