import { makeResetLink } from "../../accounts/reset-links.ts";
import { createLog } from "../../runtime/log.ts";
import { configOf, type SettingFlags } from "../settings.ts";
import type { Result } from "../terminal.ts";

export async function resetLink(address: string, flags: SettingFlags): Promise<Result> {
  const link = await makeResetLink(configOf(flags), address, createLog("warn", process.stderr));
  return { json: { link }, lines: () => [link] };
}
