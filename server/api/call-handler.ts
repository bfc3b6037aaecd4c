// Answers queries and mutations in tRPC's format, without tRPC's adapter. That would parse and serialise on the main
// thread what should pass between the socket and a worker as bytes, and its web streams cost more than a small call does.
import type { IncomingMessage, ServerResponse } from "node:http";
import { callTRPCProcedure, TRPCError } from "@trpc/server";
import { getHTTPStatusCodeFromError, parseConnectionParamsFromString } from "@trpc/server/http";
import { RawJson } from "../compute/raw-json.ts";
import { LIMITS } from "../limits.ts";
import { trpcErrorOf } from "../trpc/errors.ts";
import { appRouter } from "../trpc/router.ts";
import { logFailure, retryAfter, shapeOf } from "./failures.ts";
import { isProcedure, isStream, metaOf, takesRawInput, typeOf, type Target } from "./procedures.ts";
import { textOf, type Reserve } from "./request-body.ts";
import type { ApiRequest } from "./trpc-handler.ts";

type Json = string | Uint8Array;
/** `json` is that of the error's shape, or of the result. It is empty for a procedure that returns nothing. */
type Reply = { error?: TRPCError; json: Json };

const JSON_LINES = "application/jsonl";
const BINARY_TYPES = ["multipart/form-data", "application/octet-stream"];

function wantsLines({ headers }: IncomingMessage): boolean {
  if (headers["trpc-accept"] !== undefined) return headers["trpc-accept"] === JSON_LINES;
  return (headers.accept ?? "").split(",").some((type) => type.trim() === JSON_LINES);
}

function hasReadableParams({ query }: Target): boolean {
  if (!query.has("connectionParams")) return true;
  try {
    parseConnectionParamsFromString(query.get("connectionParams")!);
    return true;
  } catch {
    return false;
  }
}

/**
 * Whether `handleCalls` answers a request. tRPC's adapter gets subscriptions, the rarer forms of calls that need no
 * worker, and a request that is malformed as a whole, to refuse in its own words.
 */
export function takesCalls(req: IncomingMessage, target: Target): boolean {
  const { names, isBatch, query } = target;
  const isComputed = takesRawInput(target) || names.some((name) => metaOf(name).rawResult);
  const isPlain = names.length > 0 && names.every(isProcedure) && !query.has("connectionParams") && !wantsLines(req);
  if (!(isComputed || isPlain) || names.some(isStream)) return false;
  if (isBatch ? names.length > LIMITS.callsInBatch : names.length > 1 || wantsLines(req)) return false;
  const types = new Set(names.flatMap((name) => typeOf(name) ?? []));
  if (types.size > 1 || !hasReadableParams(target)) return false;
  const mediaType = (req.headers["content-type"] ?? "").split(";")[0]!.trim().toLowerCase();
  if (req.method === "POST") return mediaType === "application/json";
  return req.method === "GET" && types.has("query") && !BINARY_TYPES.includes(mediaType);
}

/** Each call's input, by its place in the batch. */
async function readInputs({ target, body }: ApiRequest): Promise<Record<number, unknown>> {
  if (body && body.length > LIMITS.inlineBytes && takesRawInput(target)) return [new RawJson(body)];
  const text = body ? textOf(body) : target.query.get("input");
  if (!text) return [];
  let input: unknown;
  try {
    input = JSON.parse(text);
  } catch (cause) {
    throw new TRPCError({ code: "BAD_REQUEST", cause });
  }
  if (!target.isBatch) return [input];
  if (typeof input === "object" && input !== null && !Array.isArray(input)) return input as Record<number, unknown>;
  throw new TRPCError({ code: "BAD_REQUEST", message: '"input" needs to be an object when doing a batch call' });
}

function startCalls(request: ApiRequest, reserve: Reserve): Promise<Reply>[] {
  const { res, target, context: ctx, log } = request;
  const leaving = new AbortController();
  res.once("close", () => res.writableEnded || leaving.abort());
  // Read on demand, so that a procedure refuses a caller before it finds fault with their input.
  let inputs: Promise<Record<number, unknown>> | undefined;
  return target.names.map(async (path, batchIndex) => {
    try {
      const type = typeOf(path);
      if (!type) throw new TRPCError({ code: "NOT_FOUND", message: `No procedure found on path "${path}"` });
      const getRawInput = async (): Promise<unknown> => (await (inputs ??= readInputs(request)))[batchIndex];
      const call = { router: appRouter, type, path, ctx, getRawInput, batchIndex, signal: leaving.signal };
      const result: unknown = await callTRPCProcedure(call);
      if (!(result instanceof RawJson)) return { json: JSON.stringify(result) ?? "" };
      if (result.bytes.length > LIMITS.inlineBytes) reserve(result.bytes.length);
      return { json: result.bytes };
    } catch (cause) {
      const failure = { error: trpcErrorOf(cause), path };
      logFailure(log, failure);
      return { error: failure.error, json: JSON.stringify(shapeOf(failure)) };
    }
  });
}

function writeHead(res: ServerResponse, status: number, errors: TRPCError[], more = {}): void {
  const headers = { "cache-control": "no-store", "content-type": "application/json", ...retryAfter(errors) };
  res.writeHead(status, { ...headers, vary: "trpc-accept, accept", ...more });
}

function write(res: ServerResponse, pieces: Json[]): void {
  res.cork();
  for (const piece of pieces) res.write(piece);
  res.uncork();
}

function envelopeOf({ error, json }: Reply): Json[] {
  if (error) return ['{"error":', json, "}"];
  return json.length > 0 ? ['{"result":{"data":', json, "}}"] : ['{"result":{}}'];
}

function sendWhole(res: ServerResponse, replies: Reply[], isBatch: boolean): void {
  const statuses = new Set(replies.map(({ error }) => (error ? getHTTPStatusCodeFromError(error) : 200)));
  const errors = replies.flatMap(({ error }) => error ?? []);
  const list = replies.flatMap((reply, index) => (index > 0 ? [",", ...envelopeOf(reply)] : envelopeOf(reply)));
  const pieces = isBatch ? ["[", ...list, "]"] : list;
  const bytes = pieces.reduce((sum, piece) => sum + Buffer.byteLength(piece), 0);
  writeHead(res, statuses.size > 1 ? 207 : [...statuses][0]!, errors, { "content-length": bytes });
  // Text goes out in one write with the head, and a worker's bytes are not copied.
  if (pieces.every((piece) => typeof piece === "string")) return void res.end(pieces.join(""));
  write(res, pieces);
  res.end();
}

/**
 * For `httpBatchStreamLink`. The first line promises a value for each call. A later one is `[promise, 0, [[value], …]]`,
 * where the rest names the fields of the value that are promises in their turn, as `[field, 0, promise]`.
 */
async function sendLines(res: ServerResponse, replies: Promise<Reply>[]): Promise<void> {
  writeHead(res, 200, []);
  write(res, [`${JSON.stringify({ ...replies.map((_reply, index) => [[0], [null, 0, index]]) })}\n`]);
  let promises = replies.length;
  const send = ({ error, json }: Reply, index: number): void => {
    if (error) return write(res, [`[${index},0,[[{"error":`, json, "}]]]\n"]);
    const [result, data] = [promises++, promises++];
    write(res, [
      `[${index},0,[[{"result":0}],["result",0,${result}]]]\n`,
      `[${result},0,[[{"data":0}],["data",0,${data}]]]\n`,
      `[${data},0,[[`,
      json,
      "]]]\n",
    ]);
  };
  await Promise.all(replies.map(async (reply, index) => send(await reply, index)));
  res.end();
}

/** For a request of which `takesCalls` holds. */
export async function handleCalls(request: ApiRequest, reserve: Reserve): Promise<void> {
  const { req, res, target } = request;
  const replies = startCalls(request, reserve);
  if (wantsLines(req)) await sendLines(res, replies);
  else sendWhole(res, await Promise.all(replies), target.isBatch);
}
