const NONE = new Map<string, number>();
export const useCommentCounts = (_: string): Map<string, number> => NONE;
