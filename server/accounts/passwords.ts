// Hashes take turns. They share Node's four threads with the check of every cookie, which would otherwise wait behind
// a whole class that is signing up.
import { hashPassword, verifyPassword } from "better-auth/crypto";

const lanes: Promise<unknown>[] = [Promise.resolve(), Promise.resolve()];

function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = lanes.shift()!.then(work);
  lanes.push(result.catch(() => undefined));
  return result;
}

export const passwords = {
  hash: (password: string): Promise<string> => inTurn(() => hashPassword(password)),
  verify: (pair: { hash: string; password: string }): Promise<boolean> => inTurn(() => verifyPassword(pair)),
};
