// Loaded into a built server whose tests sign up hundreds of people on their way to something else. Passwords are still
// hashed and checked, at a 256th of the cost. The tests of accounts, of old databases and of the pages pay it in full.
import crypto from "node:crypto";
import { syncBuiltinESMExports } from "node:module";

const { scrypt } = crypto;
crypto.scrypt = (password, salt, length, cost, done) =>
  scrypt(password, salt, length, { ...cost, N: cost.N / 256 }, done);
syncBuiltinESMExports();
