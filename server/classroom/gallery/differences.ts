// A pair's difference names two students and holds their answers, so it follows what becomes of them.
import { and, eq, isNotNull } from "drizzle-orm";
import { among, type Database } from "../../db/database.ts";
import { groupAuthors, groups } from "../../db/schema/classroom.ts";
import type { Difference } from "../views.ts";

/** Call it while the students are still their groups' authors. `change` gives null to drop a difference. */
async function rewrite(
  tx: Database,
  studentIds: string[],
  change: (difference: Difference) => Difference | null,
): Promise<void> {
  const rows = await tx
    .select({ id: groups.id, difference: groups.difference })
    .from(groupAuthors)
    .innerJoin(groups, eq(groups.id, groupAuthors.groupId))
    .where(and(among(groupAuthors.studentId, studentIds), isNotNull(groups.difference)));
  for (const { id, difference } of rows) {
    if (!studentIds.includes(difference!.acceptedBy) && !studentIds.includes(difference!.rejectedBy)) continue;
    await tx
      .update(groups)
      .set({ difference: change(difference!) })
      .where(eq(groups.id, id));
  }
}

export const forgetDifferences = (tx: Database, studentIds: string[]): Promise<void> =>
  rewrite(tx, studentIds, () => null);

/** For a merge. Nobody differs from themselves. */
export const passDifferencesOn = (tx: Database, fromId: string, toId: string): Promise<void> =>
  rewrite(tx, [fromId], (difference) => {
    const passed = (id: string): string => (id === fromId ? toId : id);
    const [acceptedBy, rejectedBy] = [passed(difference.acceptedBy), passed(difference.rejectedBy)];
    return acceptedBy === rejectedBy ? null : { ...difference, acceptedBy, rejectedBy };
  });
