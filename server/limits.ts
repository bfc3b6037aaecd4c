const MB = 1024 * 1024;

/** Every limit of the server; docs/limits.md lists them. An operation's own are in `@stackroom/operations`. */
export const LIMITS = {
  requestBytes: 16 * MB,
  callsInBatch: 50,
  resultBytes: 64 * MB,

  /** A request or result larger than this passes through the main thread as bytes. */
  inlineBytes: MB / 4,
  /** In a request that the main thread has to parse, which takes time by values more than by bytes. */
  requestValues: 200_000,
  /** Of requests and results larger than `inlineBytes`, held at one time. One address may hold half. */
  bytesInTransit: 512 * MB,
  httpConnections: 50_000,
  streams: 20_000,
  streamsBySession: 50,
  /** New workspaces, and apart from them new guests and accounts, within `TIMING.creatingMs`. */
  creationsByAddress: 10_000,

  queuedComputations: 10_000,
  queuedBytes: 128 * MB,
  /** The engine counts its work and stops far sooner. This frees a worker from whatever it fails to count. */
  computationMs: 60_000,
  /** All of a worker's process, typed arrays and native libraries included. */
  workerMemoryMb: 1_536,

  databaseConnections: 10,

  nameCharacters: 40,
  shortestPassword: 8,
  longestPassword: 128,
  /** Wrong passwords for one account, within `TIMING.guessingMs`. */
  guesses: 10,
  workspacesListed: 200,
  membersListed: 500,

  titleCharacters: 200,
  newSheets: 100,
  /** Half a sync message, so that a client can always send a new workspace back whole. */
  newWorkspaceBytes: 4 * MB,

  syncMessageBytes: 8 * MB,
  presenceBytes: 16 * 1024,
  /** How many people a room remembers after they leave, to tell their late echoes from newcomers. */
  departuresRemembered: 1_000,
  /** What may wait for a client that reads too slowly. */
  backlogBytes: 32 * MB,
  /** What may wait in memory for the database. */
  unsavedBytes: 128 * MB,
  /** What may wait in memory for Redis. More is dropped, and the other servers read it from the database. */
  unsentNewsBytes: 32 * MB,
  updatesInCommit: 1_000,
  /** A commit stops taking updates once it has this much. */
  bytesInCommit: 8 * MB,
  updatesBeforeCompaction: 500,
  updatesInCompaction: 10_000,
} as const;

/** How often and how soon the server does things, in milliseconds. */
export const TIMING = {
  /** Updates that arrive within this time share a commit, and so an fsync. */
  commitMs: 5,
  firstRetryMs: 100,
  longestRetryMs: 5_000,
  /** A y-websocket client hangs up after 30 s of silence. */
  heartbeatMs: 12_000,
  idleRoomMs: 30_000,
  databaseConnectMs: 15_000,
  /** The longest that a serving process lets a query run, or a transaction stand still. */
  queryMs: 30_000,
  /** How often a server checks its lock on a database server, and how long it waits for it. */
  claimMs: 3_000,
  /** How often servers tell each other that they are there. */
  newsBeatMs: 1_000,
  checkpointMs: 60_000,
  shutdownMs: 20_000,
  guessingMs: 10 * 60_000,
  creatingMs: 10 * 60_000,
  headersMs: 20_000,
  requestMs: 120_000,
  silenceMs: 300_000,
  readinessMs: 2_000,
  resetLinkMs: 24 * 3_600_000,
  /** Long, because a guest's session is their only way back. Each visit renews it. */
  sessionMs: 365 * 24 * 3_600_000,
};

export type Timing = typeof TIMING;

export const megabytes = (bytes: number): string => `${bytes / MB} MB`;
