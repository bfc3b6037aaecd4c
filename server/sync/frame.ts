const FINAL_BINARY = 0x82;
const [TWO_BYTE_LENGTH, EIGHT_BYTE_LENGTH] = [126, 127];

/** A message as a WebSocket frame (RFC 6455, 5.2). A server's frames have no mask, so one serves every client. */
export function frameOf(message: Uint8Array): Buffer {
  const { length } = message;
  const headerBytes = length < TWO_BYTE_LENGTH ? 2 : length < 2 ** 16 ? 4 : 10;
  const frame = Buffer.allocUnsafe(headerBytes + length);
  frame[0] = FINAL_BINARY;
  frame[1] = headerBytes === 2 ? length : headerBytes === 4 ? TWO_BYTE_LENGTH : EIGHT_BYTE_LENGTH;
  if (headerBytes === 4) frame.writeUInt16BE(length, 2);
  if (headerBytes === 10) frame.writeBigUInt64BE(BigInt(length), 2);
  frame.set(message, headerBytes);
  return frame;
}

let last: { frames: Buffer[]; whole: Buffer } = { frames: [], whole: Buffer.alloc(0) };

/** Frames as one buffer. Nearly all of a room asks for the same, one after another, so the last is kept. */
export function joined(frames: Buffer[]): Buffer {
  const isSame = frames.length === last.frames.length && frames.every((frame, i) => frame === last.frames[i]);
  if (!isSame) last = { frames, whole: Buffer.concat(frames) };
  return last.whole;
}
