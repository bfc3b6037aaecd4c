// Sync, accounts and workspaces know nothing of what is built on them. Here each is handed what it needs from above.
import { openAuth, type Auth } from "./accounts/auth.ts";
import { StageWatcher } from "./classroom/stage-watcher.ts";
import { WorkWatcher } from "./classroom/work-watcher.ts";
import { classPassFor } from "./classroom/workspace-access.ts";
import type { ComputePool } from "./compute/pool.ts";
import type { Config } from "./config.ts";
import type { Database } from "./db/database.ts";
import { Recorder } from "./history/recorder.ts";
import { ReplayRecorder } from "./history/replay-recorder.ts";
import type { Timing } from "./limits.ts";
import { inherit } from "./personal-data/inherit.ts";
import type { PubSub } from "./pubsub/pubsub.ts";
import type { Log } from "./runtime/log.ts";
import type { AccessPolicy } from "./sync/authorizer.ts";
import { SyncEndpoint } from "./sync/endpoint.ts";
import type { WatchedRoom, WatcherClass } from "./sync/watcher.ts";
import { accessRule, permits, type AccessRule, type Credentials } from "./workspaces/access.ts";
import { ActivityWatcher } from "./workspaces/activity-watcher.ts";

type Options = {
  config: Config;
  origin: string;
  db: Database;
  pubsub: PubSub;
  log: Log;
  timing: Timing;
  pool?: ComputePool;
};
type Services = { accessTo: AccessRule; sync: SyncEndpoint; auth: Auth };

function watchersWith(pool: ComputePool | undefined): WatcherClass[] {
  class PooledWorkWatcher extends WorkWatcher {
    constructor(room: WatchedRoom) {
      super(room, pool);
    }
  }
  return [Recorder, ReplayRecorder, ActivityWatcher, PooledWorkWatcher, StageWatcher];
}

export async function openServices({ config, origin, db, pubsub, log, timing, pool }: Options): Promise<Services> {
  const byLinkOrRole = accessRule(db);
  const passFor = async (workspaceId: string, { user }: Credentials) => user && classPassFor(db, workspaceId, user.id);
  const accessTo: AccessRule = async (workspaceId, credentials, options) =>
    (await passFor(workspaceId, credentials))?.access ?? byLinkOrRole(workspaceId, credentials, options);
  const policy: AccessPolicy = {
    async permissionOf(workspaceId, credentials) {
      const pass = await passFor(workspaceId, credentials);
      const access = pass?.access ?? (await byLinkOrRole(workspaceId, credentials));
      return (
        access && {
          role: access.role,
          canEdit: permits(access.role, "editor"),
          canComment: permits(access.role, "commenter"),
          sheets: access.sheets,
          verified: pass?.verified,
        }
      );
    },
    verify: async (workspaceId, userId) => (await classPassFor(db, workspaceId, userId))?.verified ?? null,
    userChanged: (userId, next) =>
      next?.id === userId ? auth.sessions.rename(userId, next.name) : auth.sessions.forget(userId),
  };
  const sync = new SyncEndpoint({ db, log, pubsub, timing, policy, watchers: watchersWith(pool) });
  const auth = await openAuth({
    db,
    log,
    config,
    origin,
    isAlone: !pubsub.isShared,
    inherit: (id, heir) => inherit({ db, sync }, id, heir),
  });
  return { accessTo, sync, auth };
}
