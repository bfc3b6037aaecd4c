export const useSharedTools = (_: unknown): never[] => [];
