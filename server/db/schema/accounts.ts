// The first four tables have the fields that better-auth asks for.
import { boolean, index, integer, pgTable, text, uniqueIndex } from "drizzle-orm/pg-core";
import { createdAt, moment } from "./columns.ts";

const record = () => ({
  id: text("id").primaryKey(),
  createdAt: createdAt(),
  updatedAt: moment("updated_at").notNull().defaultNow(),
});

/** A guest is a user too, with a made-up email address and only a cookie to show for it. */
export const users = pgTable("users", {
  ...record(),
  name: text("name").notNull(),
  email: text("email").notNull().unique(),
  emailVerified: boolean("email_verified").notNull().default(false),
  image: text("image"),
  isAnonymous: boolean("is_anonymous").notNull().default(false),
});

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- Drizzle derives its types from this.
export const userId = () =>
  text("user_id")
    .notNull()
    .references(() => users.id, { onDelete: "cascade" });

export const sessions = pgTable(
  "sessions",
  {
    ...record(),
    userId: userId(),
    token: text("token").notNull().unique(),
    expiresAt: moment("expires_at").notNull(),
    ipAddress: text("ip_address"),
    userAgent: text("user_agent"),
  },
  (table) => [index("sessions_by_user").on(table.userId)],
);

/** A way to sign in: a password, or an identity at the university's provider. */
export const logins = pgTable(
  "logins",
  {
    ...record(),
    userId: userId(),
    providerId: text("provider_id").notNull(),
    accountId: text("account_id").notNull(),
    password: text("password"),
    accessToken: text("access_token"),
    refreshToken: text("refresh_token"),
    idToken: text("id_token"),
    accessTokenExpiresAt: moment("access_token_expires_at"),
    refreshTokenExpiresAt: moment("refresh_token_expires_at"),
    scope: text("scope"),
  },
  (table) => [
    index("logins_by_user").on(table.userId),
    uniqueIndex("logins_by_provider").on(table.providerId, table.accountId),
  ],
);

export const verifications = pgTable(
  "verifications",
  {
    ...record(),
    identifier: text("identifier").notNull(),
    value: text("value").notNull(),
    expiresAt: moment("expires_at").notNull(),
  },
  (table) => [index("verifications_by_identifier").on(table.identifier)],
);

export const recoveryCodes = pgTable("recovery_codes", {
  userId: userId().primaryKey(),
  hash: text("hash").notNull(),
});

/** Recent guesses at something secret. They are counted here so that a restart forgives none. */
export const guesses = pgTable(
  "guesses",
  { target: text("target").primaryKey(), count: integer("count").notNull(), endsAt: moment("ends_at").notNull() },
  (table) => [index("guesses_by_end").on(table.endsAt)],
);

export const secrets = pgTable("secrets", { name: text("name").primaryKey(), value: text("value").notNull() });
