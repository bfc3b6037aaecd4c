// What each socket showed at the door, kept so that it can be judged again when access changes.
import type { User } from "../accounts/auth.ts";
import type { Database } from "../db/database.ts";
import { accessTo, type Role } from "../workspaces/access.ts";
import type { Scope } from "./access-news.ts";
import { coalesce } from "./coalesce.ts";
import type { Connection } from "./connection.ts";
import type { Room } from "./room.ts";
import { standingOf, type Standing } from "./standing.ts";

export type Ticket = {
  id: string;
  token: string;
  identify(): Promise<User | null>;
  /** Whom `identify` found last. */
  userId?: string;
  /** What has changed since this socket's admission began. Whose socket it is may be known only later. */
  missed: { access: boolean; userIds: Set<string> };
  seat?: Seat;
};
type Seat = { room: Room; connection: Connection };
export type Verdict = { role?: Role; sheets?: string[]; user: User | null; standing: Standing | null };

export const nothingMissed = (): Ticket["missed"] => ({ access: false, userIds: new Set() });

/** Whether its admission must begin again. Other people's changes must not count: a class joins by the hundred. */
export const isStale = ({ missed, userId }: Ticket): boolean =>
  missed.access || (userId !== undefined && missed.userIds.has(userId));

export class Tickets {
  readonly all = new Set<Ticket>();
  readonly #db: Database;
  readonly #doubted = new Set<Ticket>();

  constructor(db: Database) {
    this.#db = db;
  }

  async judge(ticket: Ticket): Promise<Verdict> {
    const { id, token } = ticket;
    const user = await ticket.identify();
    ticket.userId = user?.id;
    const { role, sheets } = (await accessTo(this.#db, id, { token, user })) ?? {};
    const standing = role && user ? await standingOf(this.#db, id, user.id) : null;
    return { role, sheets, user: user && { id: user.id, name: user.name }, standing };
  }

  /** Hangs up on each connection that would not be let in as it was, or that cannot be judged. */
  async recheck(scope: Scope): Promise<void> {
    const concerns = ({ id, seat }: Ticket): boolean =>
      "workspaceId" in scope ? id === scope.workspaceId : seat?.connection.user?.id === scope.userId;
    if ("userId" in scope) this.#noteChangeOf(scope.userId);
    const recheckOne = (ticket: Ticket): Promise<void> =>
      this.#recheck(ticket).catch(() => ticket.seat?.connection.close("failed"));
    await Promise.all([...this.all].filter(concerns).map(recheckOne));
  }

  /** News of a change may have been missed, so everyone is judged again. */
  doubt(): void {
    for (const ticket of this.all) this.#doubted.add(ticket);
    void this.settleDoubts();
  }

  /** One at a time. Nothing is known against these people, so while the database is away they stay, and stay doubted. */
  readonly settleDoubts = coalesce(async () => {
    for (const ticket of [...this.#doubted]) {
      this.#doubted.delete(ticket);
      if (this.all.has(ticket)) await this.#recheck(ticket).catch(() => this.#doubted.add(ticket));
    }
  });

  replaceUser(userId: string, user: User): void {
    this.#noteChangeOf(userId);
    for (const { id, seat } of this.all) {
      if (!seat || seat.connection.user?.id !== userId) continue;
      seat.connection.user = user;
      standingOf(this.#db, id, user.id).then(
        (standing) => restand(seat, standing),
        () => seat.connection.close("failed"),
      );
    }
  }

  #noteChangeOf(userId: string): void {
    for (const { seat, missed } of this.all) if (!seat) missed.userIds.add(userId);
  }

  async #recheck(ticket: Ticket): Promise<void> {
    const { seat } = ticket;
    if (!seat) return void (ticket.missed.access = true);
    const { connection } = seat;
    const { role, sheets, user, standing } = await this.judge(ticket);
    if (role !== connection.role || user?.id !== connection.user?.id) return connection.close("forbidden");
    if (sheets && !connection.sheets?.every((id) => sheets.includes(id))) return connection.close("forbidden");
    connection.user = user;
    restand(seat, standing);
  }
}

function restand({ room, connection }: Seat, standing: Standing | null): void {
  if (JSON.stringify(standing) === JSON.stringify(connection.standing)) return;
  connection.standing = standing;
  room.audience.restamp(connection);
}
