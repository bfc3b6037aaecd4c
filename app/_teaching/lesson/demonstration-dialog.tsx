import { readSheets, type SheetKind } from "@stackroom/document";
import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { ItemSource, LessonView } from "../../../server/classroom/views.ts";
import { Field, Form } from "../../_account/form.tsx";
import { api, messageOf } from "../../_client/api.ts";
import { useSubmit } from "../../_client/submit.ts";
import { ALL_SHEET_KINDS, SHEET_KINDS } from "../../_sheets/kinds.ts";
import { Button } from "../../_ui/button.tsx";
import { Dialog } from "../../_ui/dialog.tsx";
import { Select } from "../../_ui/fields.tsx";
import { Labelled } from "../../_ui/labelled.tsx";
import { toast } from "../../_ui/toast.tsx";
import { useDocument } from "../../_workspace/context.ts";
import { WorkspacePage } from "../../_workspace/workspace-page.tsx";
import { Row, Rows } from "../parts.tsx";
import { reload } from "../queries.ts";

const KINDS = ALL_SHEET_KINDS.map(({ blank, title }) => [blank.kind, title] as const);

type Add = (source: ItemSource) => Promise<void>;

/** The sheets that were made in the stage's own workspace, or taken off the list. */
function UnlistedSheets({ lesson: { items }, add }: { lesson: LessonView; add: Add }): ReactNode {
  const { submit } = useSubmit({ mutationFn: add, onError: (error) => toast(messageOf(error)) });
  const listed = new Set(items.map((item) => item.kind === "demonstration" && item.sheetId));
  const sheets = useDocument(readSheets).filter(({ id }) => !listed.has(id));
  if (sheets.length === 0) return null;
  return (
    <section className="space-y-2">
      <h3 className="font-medium">Or add a sheet that this lesson has already</h3>
      <Rows>
        {sheets.map(({ id, title }) => (
          <Row key={id} title={title}>
            <Button icon={Plus} aria-label={`Add ${title}`} onClick={() => submit({ from: "stage", sheetId: id })}>
              Add
            </Button>
          </Row>
        ))}
      </Rows>
    </section>
  );
}

/** Each kind has a text of its own, so that trying another loses nothing. */
const BLANK: { title: string } & Partial<Record<SheetKind, string>> = { title: "" };

type Props = { lesson: LessonView; isOpen: boolean; onClose: () => void };

/** Stays mounted while closed, so that a stray Escape or click loses nothing typed. */
export function DemonstrationDialog({ lesson, isOpen, onClose }: Props): ReactNode {
  const [kind, setKind] = useState<SheetKind>("grammar");
  const [texts, setTexts] = useState(BLANK);
  const text = texts[kind] ?? "";
  const { Field: TextField } = SHEET_KINDS[kind];
  const write = (typed: string): void => setTexts({ ...texts, [kind]: typed });
  const add: Add = async (source) => {
    await api.lesson.addItem.mutate({ lessonId: lesson.id, source });
    await reload();
    onClose();
    setTexts(BLANK);
  };
  if (!isOpen) return null;
  return (
    <Dialog
      wide
      title="Add a demonstration"
      description="A sheet that you show and students watch. You can leave it empty, and write or draw it later."
      onClose={onClose}
    >
      <Form action="Add to the lesson" submit={() => add({ from: "text", kind, title: texts.title.trim(), text })}>
        <div className="grid gap-4 sm:grid-cols-2">
          <Field
            label="Title"
            value={texts.title}
            onChange={(event) => setTexts({ ...texts, title: event.target.value })}
            maxLength={200}
            autoComplete="off"
          />
          <Labelled label="Kind">
            {(id) => <Select id={id} value={kind} options={KINDS} onChange={setKind} className="h-10!" />}
          </Labelled>
        </div>
        <TextField key={kind} text={text} onChange={write} />
      </Form>
      <div className="*:min-h-0! empty:hidden">
        <WorkspacePage id={lesson.stageId}>{() => <UnlistedSheets lesson={lesson} add={add} />}</WorkspacePage>
      </div>
    </Dialog>
  );
}
