import { router } from "./base.ts";

export const historyRouter = router({});
