import { MAX_ANSWER_FIELD_LENGTH, readAnswerWords, setAnswerWord, type WordSide } from "@stackroom/document";
import type { ReactNode } from "react";
import { Button } from "../../_ui/button.tsx";
import { MathInput } from "../../_ui/fields.tsx";
import { Epsilon } from "../../_ui/math.tsx";
import { useDocument, useWorkspace } from "../../_workspace/context.ts";
import type { Faults } from "../columns.tsx";

export const SIDES = { inside: "in the language", outside: "not in the language" };

/** `first` is the index of this side's first word among all the words. */
type SideProps = { sheetId: string; side: WordSide; count: number; first: number; faults: Faults };

function Side({ sheetId, side, count, first, faults }: SideProps): ReactNode {
  const { doc, canEdit } = useWorkspace();
  const words = useDocument(readAnswerWords, sheetId, side, count);
  if (count === 0) return null;
  return (
    <fieldset className="min-w-0 flex-1 basis-56 space-y-2">
      <legend className="font-semibold">Words {SIDES[side]}</legend>
      {words.map((word, i) => (
        <div key={i} className="flex gap-1.5">
          <MathInput
            aria-label={`Word ${i + 1} ${SIDES[side]}`}
            aria-invalid={faults.some(({ index }) => index === first + i)}
            value={word}
            readOnly={!canEdit}
            maxLength={MAX_ANSWER_FIELD_LENGTH}
            onChange={(event) => setAnswerWord(doc, sheetId, side, i, event.target.value)}
            className="w-0 flex-1 aria-invalid:bg-bad-soft"
          />
          <Button
            aria-label={`Make word ${i + 1} the empty word`}
            title="The empty word"
            disabled={!canEdit}
            onClick={() => setAnswerWord(doc, sheetId, side, i, "ε")}
            className="text-lg"
          >
            <Epsilon />
          </Button>
        </div>
      ))}
    </fieldset>
  );
}

type Props = { sheetId: string; inside: number; outside: number; faults: Faults };

export function WordsEditor({ inside, outside, ...props }: Props): ReactNode {
  return (
    <div className="flex flex-wrap gap-x-6 gap-y-4">
      <Side {...props} side="inside" count={inside} first={0} />
      <Side {...props} side="outside" count={outside} first={inside} />
    </div>
  );
}
