import type { Sheet } from "@stackroom/document";
import { useState, type ReactNode } from "react";
import type { Poll, PollPhase } from "../../server/classroom/views.ts";
import { useAction } from "../_account/action.ts";
import { PollView, votesSoFar } from "../_classroom/poll.tsx";
import { api } from "../_client/api.ts";
import { useLanguage, type HasLanguage } from "../_shared-tools/languages.ts";
import { Button } from "../_ui/button.tsx";
import { MathInput } from "../_ui/fields.tsx";
import { toast } from "../_ui/toast.tsx";
import { useRunWord } from "../_workspace/player.tsx";

type AskProps = { lessonId: string; sheet: Sheet; language: HasLanguage };

export function AskPoll({ lessonId, sheet, language }: AskProps): ReactNode {
  const [source, sheetId] = [useLanguage(language, sheet), sheet.id];
  const [word, setWord] = useState("");
  const act = useAction();
  return (
    <form
      // The server judges the sheet that it has, which lacks a text with an error.
      action={() =>
        source.status === "invalid"
          ? toast(`${source.remedy}.`)
          : act(() => api.lesson.startPoll.mutate({ lessonId, sheetId, word }))
      }
      className="flex min-w-0 items-center gap-2"
    >
      Is
      <MathInput
        aria-label="Word for the poll"
        placeholder="ε"
        value={word}
        onChange={(event) => setWord(event.target.value)}
        className="w-32"
      />
      accepted?
      <Button type="submit">Ask the class</Button>
    </form>
  );
}

/** Running the word moves the stage's player, so this belongs inside the stage. */
export function PollControls({ lessonId, poll }: { lessonId: string; poll: Poll }): ReactNode {
  const [act, runWord] = [useAction(), useRunWord()];
  const set = (phase: PollPhase | null): Promise<unknown> => api.lesson.setPoll.mutate({ lessonId, phase });
  const run = async (): Promise<void> => {
    await set("verdict");
    runWord(poll.sheetId, poll.word);
  };
  return (
    <PollView poll={poll}>
      {poll.phase === "voting" && <p className="text-muted">{votesSoFar(poll)}</p>}
      <div className="ml-auto flex gap-2">
        {poll.phase === "voting" && (
          <Button look="primary" onClick={() => act(() => set("tally"))}>
            Show the tally
          </Button>
        )}
        {poll.phase === "tally" && (
          <Button look="primary" onClick={() => act(run)}>
            Run the word
          </Button>
        )}
        <Button onClick={() => act(() => set(null))}>End the poll</Button>
      </div>
    </PollView>
  );
}
