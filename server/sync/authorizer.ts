// Keeps what each socket showed in its handshake, so that it can be authorised again when access changes.
import type { User } from "../accounts/auth.ts";
import { coalesce } from "../runtime/coalesce.ts";
import type { Scope } from "./access-events.ts";
import type { Connection } from "./connection.ts";
import type { Room } from "./room.ts";
import type { VerifiedUser } from "./verified-user.ts";

/** What a socket may do. It is closed when its `role` changes. `sheets` are the only ones that it gets. */
export type Permission = {
  role: string;
  canEdit: boolean;
  canComment?: boolean;
  sheets?: string[];
  verified?: VerifiedUser | null;
};

/** Who may open a workspace, and how the others there see them. Sync has no rule of its own for either. */
export type AccessPolicy = {
  /** It may give `verified` too, which spares the call of `verify`. */
  permissionOf(workspaceId: string, credentials: { token: string; user: User | null }): Promise<Permission | null>;
  verify(workspaceId: string, userId: string): Promise<VerifiedUser | null>;
  /** Told first that a user's sessions have changed, or that they now go on as `next`. */
  userChanged?(userId: string, next?: User): void;
};

export type Authorization = Permission & { user: User | null; verified: VerifiedUser | null };

export type Handshake = {
  workspaceId: string;
  token: string;
  identify(): Promise<User | null>;
  /** Whom `identify` found last. */
  userId?: string;
  /** What has changed since this socket's admission began. Whose socket it is may be known only later. */
  missed: { access: boolean; userIds: Set<string> };
  joined?: Joined;
};
type Joined = { room: Room; connection: Connection };

export const nothingMissed = (): Handshake["missed"] => ({ access: false, userIds: new Set() });

/** Whether its admission must begin again. Other people's changes must not count: people join by the hundred. */
export const isStale = ({ missed, userId }: Handshake): boolean =>
  missed.access || (userId !== undefined && missed.userIds.has(userId));

export class Authorizer {
  readonly handshakes = new Set<Handshake>();
  readonly #policy: AccessPolicy;
  readonly #pending = new Set<Handshake>();

  constructor(policy: AccessPolicy) {
    this.#policy = policy;
  }

  async authorize(handshake: Handshake): Promise<Authorization | null> {
    const { workspaceId, token } = handshake;
    const user = await handshake.identify();
    handshake.userId = user?.id;
    const permission = await this.#policy.permissionOf(workspaceId, { token, user });
    if (!permission) return null;
    const verified = permission.verified ?? (user && (await this.#policy.verify(workspaceId, user.id)));
    return { ...permission, user: user && { id: user.id, name: user.name }, verified };
  }

  /** Hangs up on each connection that would not be let in as it was, or that cannot be checked. */
  async recheck(scope: Scope): Promise<void> {
    const concerns = ({ workspaceId, joined }: Handshake): boolean =>
      "workspaceId" in scope ? workspaceId === scope.workspaceId : joined?.connection.user?.id === scope.userId;
    if ("userId" in scope) this.#noteChangeOf(scope.userId);
    const recheckOne = (handshake: Handshake): Promise<void> =>
      this.#recheck(handshake).catch(() => handshake.joined?.connection.close("failed"));
    await Promise.all([...this.handshakes].filter(concerns).map(recheckOne));
  }

  /** For when a change of access may have been missed. */
  recheckAll(): void {
    for (const handshake of this.handshakes) this.#pending.add(handshake);
    void this.recheckPending();
  }

  /** One at a time. Nothing is known against these people, so while the database is away they stay, and stay pending. */
  readonly recheckPending = coalesce(async () => {
    for (const handshake of [...this.#pending]) {
      this.#pending.delete(handshake);
      if (this.handshakes.has(handshake)) await this.#recheck(handshake).catch(() => this.#pending.add(handshake));
    }
  });

  replaceUser(userId: string, user: User): void {
    this.#noteChangeOf(userId);
    for (const { workspaceId, joined } of this.handshakes) {
      if (!joined || joined.connection.user?.id !== userId) continue;
      joined.connection.user = user;
      this.#policy.verify(workspaceId, user.id).then(
        (verified) => setVerified(joined, verified),
        () => joined.connection.close("failed"),
      );
    }
  }

  #noteChangeOf(userId: string): void {
    for (const { joined, missed } of this.handshakes) if (!joined) missed.userIds.add(userId);
  }

  async #recheck(handshake: Handshake): Promise<void> {
    const { joined } = handshake;
    if (!joined) return void (handshake.missed.access = true);
    const { connection } = joined;
    const authorization = await this.authorize(handshake);
    if (!authorization) return connection.close("forbidden");
    const { role, sheets, user, verified } = authorization;
    if (role !== connection.role || user?.id !== connection.user?.id) return connection.close("forbidden");
    if (sheets && !connection.sheets?.every((id) => sheets.includes(id))) return connection.close("forbidden");
    connection.user = user;
    setVerified(joined, verified);
  }
}

function setVerified({ room, connection }: Joined, verified: VerifiedUser | null): void {
  if (JSON.stringify(verified) === JSON.stringify(connection.verified)) return;
  connection.verified = verified;
  room.audience.restamp(connection);
}
