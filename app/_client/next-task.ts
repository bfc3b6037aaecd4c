/** Runs `act` in a task of its own, ahead of the next frame where the browser can be told so. */
export function inNextTask(act: () => void): void {
  if ("scheduler" in globalThis) scheduler.postTask(act, { priority: "user-blocking" }).catch(reportError);
  else setTimeout(act);
}
