import { writeSync } from "node:fs";
import type { Duplex } from "node:stream";

/** Node keeps a plain socket's descriptor here, but does not promise to. Windows has none, and says -1. */
type WithHandle = Duplex & { _handle?: { fd?: number } | null; encrypted?: boolean };

/**
 * As `wire.write`. A stream's bookkeeping for a short write costs about as much as the system call, so while the stream
 * holds nothing back, the bytes go straight to its socket. It gets what the socket does not take at once.
 */
export function writeTo(wire: WithHandle, bytes: Buffer): void {
  const descriptor = wire.writable && wire.writableLength === 0 && !wire.encrypted ? (wire._handle?.fd ?? -1) : -1;
  let written = 0;
  try {
    if (descriptor >= 0) written = writeSync(descriptor, bytes);
  } catch {
    // The socket is full or broken. The stream meets the same, and knows what to do.
  }
  if (written < bytes.length) wire.write(written > 0 ? bytes.subarray(written) : bytes);
}
