// After a change in this folder, `npm run db:generate` writes the migration into drizzle/.
import { customType, timestamp } from "drizzle-orm/pg-core";

export const bytes = customType<{ data: Uint8Array }>({ dataType: () => "bytea" });
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- Drizzle derives its types from this.
export const moment = (name: string) => timestamp(name, { withTimezone: true });
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- Drizzle derives its types from this.
export const createdAt = () => moment("created_at").notNull().defaultNow();
