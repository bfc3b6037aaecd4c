import { readConfig, type Config } from "../config.ts";

export type SettingFlags = { port?: string; host?: string; dataDir?: string };

/** The settings of the environment, with flags winning. Whoever names a folder means the database in it. */
export function configOf({ port, host, dataDir }: SettingFlags): Config {
  return readConfig({
    ...process.env,
    ...(port !== undefined && { PORT: port }),
    ...(host !== undefined && { HOST: host }),
    ...(dataDir !== undefined && { DATA_DIR: dataDir, DATABASE_URL: undefined }),
  });
}
