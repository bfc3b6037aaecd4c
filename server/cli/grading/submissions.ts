// Finds the files in a folder as a learning platform's archive unpacks.
import { readdir } from "node:fs/promises";
import { systemReason } from "../failure.ts";

/** `path` is bytes, because an archive from another system may hold names that are not UTF-8. */
export type Submission = { name: string; path: Buffer; problem?: string };

const JUNK = /^(\.|~\$)|^(__MACOSX|Thumbs\.db|desktop\.ini)$/i;

async function submissionsUnder(folder: Buffer, prefix: string): Promise<Submission[]> {
  const found: Submission[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true, encoding: "latin1" })) {
    if (JUNK.test(entry.name)) continue;
    const bytes = Buffer.from(entry.name, "latin1");
    const [name, path] = [prefix + bytes.toString().normalize("NFC"), Buffer.concat([folder, Buffer.from("/"), bytes])];
    const refused = (error: unknown): Submission[] => [{ name, path, problem: `${name}: ${systemReason(error)}.` }];
    if (entry.isDirectory()) found.push(...(await submissionsUnder(path, `${name}/`).catch(refused)));
    else if (entry.isFile()) found.push({ name, path });
    // A link could point at the reference, or at a classmate's answer.
    else found.push({ name, path, problem: `${name}: this is a link or a device, not a file.` });
  }
  return found;
}

/** Every file at any depth but those that systems leave behind, in the order that a person would sort their names. */
export async function findSubmissions(folder: string): Promise<Submission[]> {
  const { compare } = new Intl.Collator("en", { numeric: true });
  return (await submissionsUnder(Buffer.from(folder), "")).sort((a, b) => compare(a.name, b.name));
}
