export {
  MAX_COMMENT_LENGTH,
  /** @deprecated Use `MAX_COMMENT_LENGTH`. */
  MAX_COMMENT_LENGTH as LONGEST_COMMENT,
} from "./records.ts";
export { pinTopic, readPin, topicFinder } from "./pins.ts";
export type { Pin } from "./pins.ts";
export { readTopics } from "./subjects.ts";
export type { Topic } from "./records.ts";
export {
  addComment,
  anchorThreads,
  editComment,
  markThread,
  passOnComments,
  readThreads,
  startThread,
} from "./threads.ts";
export type { Comment, Thread } from "./threads.ts";
export { siftComments } from "./sift.ts";
export { putThread } from "./put-thread.ts";
