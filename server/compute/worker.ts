// A worker thread's entry point.
import { InputError, LimitError } from "@stackroom/automata";
import { TASKS, type Job, type Outcome } from "./tasks.ts";

export function work({ task, json }: Job): Outcome {
  try {
    return { value: TASKS[task](JSON.parse(json)) };
  } catch (error) {
    if (error instanceof InputError) return { wrong: error.message };
    if (error instanceof LimitError) return { tooLarge: error.message, limit: error.limit };
    throw error;
  }
}
