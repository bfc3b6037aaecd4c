// The attempts and marks of a lesson's students and groups, as far as its open pages need them. An attempt never
// changes, so each is read once, and a verdict only if it is someone's last.
import { upgradeVerdict } from "@stackroom/automata";
import { checkedOf, type Checked } from "@stackroom/document";
import { gradeOf, type Grade, type GradedAttempt, type Mark, type Policy } from "@stackroom/operations";
import { among, type Database } from "../db/database.ts";
import { attempts } from "../db/schema/classroom.ts";
import { gather } from "./changes.ts";
import { readAttempts, readCredits, type AttemptRow, type Slice } from "./lesson-reads.ts";

export type Made = AttemptRow & GradedAttempt;

/** One student's or group's, by item id. */
type Standing = { made: Map<string, Made[]>; marks: Map<string, Mark> };

/** A group's repeats are the answers that it had checked before. */
function withRepeats(rows: AttemptRow[]): Made[] {
  const seen = new Set<string>();
  return rows.map((row) => ({ ...row, isRepeat: seen.size === seen.add(row.itemId + row.digest).size }));
}

export class Standings {
  readonly #db: Database;
  readonly #lessonId: string;
  readonly #attempts = new Map<number, AttemptRow>();
  readonly #verdicts = new Map<number | null, Checked>();
  readonly #standings = new Map<string, Standing>();

  constructor(db: Database, lessonId: string) {
    this.#db = db;
    this.#lessonId = lessonId;
  }

  /** Of a student or a group, the oldest first. */
  attemptsOf(whoId: string, itemId: string): Made[] {
    return this.#standings.get(whoId)?.made.get(itemId) ?? [];
  }

  gradeOf(whoId: string, itemId: string, policy: Policy): Grade {
    return gradeOf(this.attemptsOf(whoId, itemId), this.#standings.get(whoId)?.marks.get(itemId) ?? null, policy);
  }

  lastOf({ lastAttemptId }: Grade): Checked | null {
    return this.#verdicts.get(lastAttemptId) ?? null;
  }

  clear(): void {
    this.#standings.clear();
  }

  /** Reads these afresh. Nothing shows until the function that it gives is called, so that no page sees a part of it. */
  async read(slice: Slice): Promise<() => void> {
    if (slice.studentIds.length + slice.groupIds.length === 0) return () => {};
    const { students, groups, marks } = await readCredits(this.#db, this.#lessonId, slice);
    const unpack = (packed: number): number => Math.floor(packed / 2);
    const named = new Set([
      ...students.flatMap((student) => student.attempts.map(unpack)),
      ...groups.flatMap((group) => group.attempts),
    ]);
    const unread = [...named].filter((id) => !this.#attempts.has(id));
    for (const row of await readAttempts(this.#db, unread)) this.#attempts.set(row.id, row);

    const marksOf = gather(marks, ({ studentId }) => studentId);
    const standing = (id: string, made: Made[]): [string, Standing] => [
      id,
      {
        made: gather(made, ({ itemId }) => itemId),
        marks: new Map(marksOf.get(id)?.map((mark) => [mark.itemId, mark])),
      },
    ];
    // An attempt is missing if its lesson has been deleted since the first statement.
    const credited = (packed: number): Made[] => {
      const row = this.#attempts.get(unpack(packed));
      return row ? [{ ...row, isRepeat: packed % 2 === 1 }] : [];
    };
    const own = (ids: number[]): AttemptRow[] =>
      ids.sort((a, b) => a - b).flatMap((id) => this.#attempts.get(id) ?? []);
    const fresh = [
      ...students.map((student) => standing(student.id, student.attempts.flatMap(credited))),
      ...groups.map((group) => standing(group.id, withRepeats(own(group.attempts)))),
    ];
    await this.#readVerdicts(fresh.flatMap(([, { made }]) => [...made.values()].map((list) => list.at(-1)!.id)));
    return () => {
      for (const [id, each] of fresh) this.#standings.set(id, each);
    };
  }

  async #readVerdicts(attemptIds: number[]): Promise<void> {
    const unread = [...new Set(attemptIds)].filter((id) => !this.#verdicts.has(id));
    if (unread.length === 0) return;
    const rows = await this.#db
      .select({ id: attempts.id, answer: attempts.answer, verdict: attempts.verdict })
      .from(attempts)
      .where(among(attempts.id, unread));
    for (const { id, answer, verdict } of rows) this.#verdicts.set(id, checkedOf(answer, upgradeVerdict(verdict)));
  }
}
