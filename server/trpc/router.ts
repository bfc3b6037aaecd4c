import { router } from "./base.ts";
import { computed } from "./computed.ts";
import { workspaceRouter } from "./workspace.ts";

export const appRouter = router({
  grammar: computed("grammar"),
  pda: computed("pda"),
  language: computed("language"),
  workspace: workspaceRouter,
});

export type AppRouter = typeof appRouter;
