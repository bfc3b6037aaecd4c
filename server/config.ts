import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { z } from "zod";
import { DEFAULT_DATA_DIR } from "./runtime/paths.ts";
import { StartError } from "./runtime/start-error.ts";

const integer = (min: number, max: number) => {
  const error = `a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
};
const oneOf = <const Values extends string[]>(...values: Values) =>
  z.enum(values, { error: `one of ${values.join(", ")}` });

/** Every setting; docs/deployment.md describes them. */
const settings = z.object({
  PORT: integer(0, 65_535).default(3000),
  HOST: z.string().optional(),
  DATA_DIR: z
    .string()
    .transform((path) => resolve(path))
    .default(DEFAULT_DATA_DIR),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, { error: "an address such as postgres://user:password@host/database" })
    .optional(),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: "an address such as redis://:password@host:6379" }).optional(),
  PUBLIC_URL: z
    .url({ protocol: /^https?$/, error: "an address such as https://stackroom.example.edu" })
    .transform((url) => new URL(url).origin)
    .optional(),
  PROXIES: integer(0, 8).default(0),
  // Two at least, so that one long computation holds up no other. One core is left for sync where there are more.
  WORKERS: integer(1, 256).default(Math.min(8, Math.max(2, availableParallelism() - 1))),
  LOG_LEVEL: oneOf("debug", "info", "warn", "error", "silent").default("info"),
  METRICS_TOKEN: z.string().optional(),
  PAGES: oneOf("built", "live", "off").default("built"),
  SIGN_UP: oneOf("open", "closed").default("open"),
  GUEST_WORKSPACES: oneOf("open", "closed").default("open"),
  OIDC_ISSUER: z.url({ protocol: /^https?$/, error: "an address such as https://login.example.edu" }).optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_NAME: z.string().default("your university"),
});

export type Config = z.output<typeof settings>;

/** Reads the settings from environment variables. An empty one counts as unset. */
export function readConfig(env: Record<string, string | undefined>): Config {
  const result = settings.safeParse(Object.fromEntries(Object.entries(env).filter(([, value]) => value !== "")));
  if (result.success) {
    if (result.data.REDIS_URL && !result.data.DATABASE_URL) {
      throw new StartError("REDIS_URL joins servers that share a database. Set DATABASE_URL too, or leave it out.");
    }
    if (!result.data.OIDC_ISSUER === !result.data.OIDC_CLIENT_ID) return result.data;
    throw new StartError("Set both OIDC_ISSUER and OIDC_CLIENT_ID, or neither.");
  }
  const { path, message } = result.error.issues[0]!;
  const name = String(path[0]);
  // It may hold a password.
  if (name === "DATABASE_URL" || name === "REDIS_URL") throw new StartError(`${name} must be ${message}.`);
  throw new StartError(`${name} is "${env[name]}", but it must be ${message}.`);
}
