import { accountRouter } from "./account.ts";
import { router } from "./base.ts";
import { computed } from "./computed.ts";
import { exerciseRouter } from "./exercise.ts";
import { historyRouter } from "./history.ts";
import { sharingRouter } from "./sharing.ts";
import { workspaceRouter } from "./workspace.ts";

export const appRouter = router({
  grammar: computed("grammar"),
  pda: computed("pda"),
  language: computed("language"),
  account: accountRouter,
  workspace: workspaceRouter,
  sharing: sharingRouter,
  history: historyRouter,
  exercise: exerciseRouter,
});

export type AppRouter = typeof appRouter;
