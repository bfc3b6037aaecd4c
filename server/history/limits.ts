const MB = 1024 * 1024;

/** When versions are taken, in milliseconds, and how many are kept. docs/history.md explains them. */
export const HISTORY = {
  pauseMs: 20_000,
  activityMs: 5 * 60_000,
  /** In characters. A state, a transition or a test word counts as `recordWeight` of them. */
  largeDeletion: 20,
  recordWeight: 7,
  /** From a change to the search for edits that it made cross a deletion. */
  droppedMs: 1_000,
  /** With so many writes waiting for the database, a room takes no version before a deletion. */
  waitingWrites: 20,

  recentVersions: 50,
  automaticVersions: 200,
  namedVersions: 200,
  creditsInVersion: 200,
  nameCharacters: 100,

  /** Between the writes of all rooms' replays, and so the most that a kill loses of them. */
  replayWriteMs: 10_000,
  /** Of edits, after which another take begins. Old takes are dropped whole. */
  takeBytes: MB / 4,
  /** Each take begins with a copy of the document, so a larger one has only its versions. */
  replayedDocumentBytes: MB / 2,
  replayBytes: 2 * MB,
  replayMs: 180 * 24 * 3_600_000,
};
