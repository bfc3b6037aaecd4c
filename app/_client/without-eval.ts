// Zod compiles parsers with eval, which the pages' policy forbids. It decides as a schema is made, so this comes first.
import { config } from "zod/v4/core";

config({ jitless: true });
