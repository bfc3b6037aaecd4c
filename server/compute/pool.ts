// The workers as one caller sees them.
import { InputError, LimitError } from "@stackroom/automata";
import { jsonOf, withSentence } from "@stackroom/operations";
import type { Caller } from "./fair-queue.ts";
import type { Job, Parcel } from "./protocol.ts";
import type { Tasks } from "./tasks.ts";
import type { Workers } from "./workers.ts";

/** The server holds too much just now. The same call may well succeed in a moment. */
export class BusyError extends Error {
  override readonly name = "BusyError";
}

type TaskTable = Record<string, (input: never) => unknown>;

/** Aborting `signal` takes the task out of the queue, or stops its worker. */
type Run<Table extends TaskTable> = <Task extends keyof Table & string>(
  task: Task,
  input: Parameters<Table[Task]>[0],
  signal?: AbortSignal,
) => Promise<Awaited<ReturnType<Table[Task]>>>;

export type ComputePool<Table extends TaskTable = Tasks> = {
  run: Run<Table>;
  /** For a result that a procedure returns without looking at it: a large one is only a marker until it is sent. */
  answer: Run<Table>;
};

/** The way between the workers and one HTTP request, for what is too large to parse on the main thread. */
export type Courier = { readonly request?: Parcel; deliver(json: Buffer): unknown };

const IN_PLACE: Courier = { deliver: (json) => JSON.parse(json.toString()) };

export function poolFor<Table extends TaskTable = Tasks>(
  workers: Workers,
  caller: Caller,
  courier = IN_PLACE,
): ComputePool<Table> {
  async function submit(job: Pick<Job, "task" | "asJson">, input: unknown, signal?: AbortSignal): Promise<never> {
    const outcome = await workers.submit(
      caller,
      { ...job, json: jsonOf("The input", input), parcel: courier.request },
      signal,
    );
    if ("wrong" in outcome)
      throw withSentence(new InputError(outcome.wrong, { detail: outcome.detail }), outcome.sentence);
    if ("tooLarge" in outcome) {
      const { tooLarge, detail, sentence } = outcome;
      throw withSentence(new LimitError(tooLarge, detail.params.limit, { detail }), sentence);
    }
    return outcome.value as never;
  }
  return {
    run: (task, input, signal) => submit({ task }, input, signal),
    answer: async (task, input, signal) =>
      courier.deliver(await submit({ task, asJson: true }, input, signal)) as never,
  };
}
