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
  /** Access changed while the socket was being let in. */
  isStale: boolean;
  seat?: Seat;
};
type Seat = { room: Room; connection: Connection };
export type Verdict = { role?: Role; user: User | null; standing: Standing | null };

export class Tickets {
  readonly all = new Set<Ticket>();
  readonly #db: Database;
  readonly #doubted = new Set<Ticket>();

  constructor(db: Database) {
    this.#db = db;
  }

  async judge({ id, token, identify }: Ticket): Promise<Verdict> {
    const user = await identify();
    const role = (await accessTo(this.#db, id, { token, user }))?.role;
    const standing = role && user ? await standingOf(this.#db, id, user.id) : null;
    return { role, user: user && { id: user.id, name: user.name }, standing };
  }

  /** Hangs up on each connection that would not be let in as it was, or that cannot be judged. */
  async recheck(scope: Scope): Promise<void> {
    const concerns = ({ id, seat }: Ticket): boolean =>
      "workspaceId" in scope ? id === scope.workspaceId : !seat || seat.connection.user?.id === scope.userId;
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
    for (const ticket of this.all) {
      const { id, seat } = ticket;
      if (!seat) ticket.isStale = true;
      if (!seat || seat.connection.user?.id !== userId) continue;
      seat.connection.user = user;
      standingOf(this.#db, id, user.id).then(
        (standing) => restand(seat, standing),
        () => seat.connection.close("failed"),
      );
    }
  }

  async #recheck(ticket: Ticket): Promise<void> {
    const { seat } = ticket;
    if (!seat) return void (ticket.isStale = true);
    const { connection } = seat;
    const { role, user, standing } = await this.judge(ticket);
    if (role !== connection.role || user?.id !== connection.user?.id) return connection.close("forbidden");
    connection.user = user;
    restand(seat, standing);
  }
}

function restand({ room, connection }: Seat, standing: Standing | null): void {
  if (JSON.stringify(standing) === JSON.stringify(connection.standing)) return;
  connection.standing = standing;
  room.audience.restamp(connection);
}
