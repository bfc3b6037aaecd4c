import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import type { Config } from "../config.ts";
import { StartError } from "../runtime/start-error.ts";

export async function listen(server: Server, { PORT, HOST }: Config): Promise<AddressInfo> {
  try {
    await once(server.listen(PORT, HOST), "listening");
    return server.address() as AddressInfo;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new StartError(
      code === "EADDRINUSE"
        ? `Port ${PORT} is in use. Stop the program that has it, or set PORT to another.`
        : `Cannot listen on port ${PORT} (${message}). Check PORT and HOST.`,
    );
  }
}
