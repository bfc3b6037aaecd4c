import { useState, type ReactNode } from "react";
import { leave, useAttended } from "./attended.ts";
import { Button } from "../_ui/button.tsx";
import { Dialog } from "../_ui/dialog.tsx";
import { Notice } from "../_ui/notice.tsx";
import { Form } from "./form.tsx";

/** Signing in gives the account a guest's places in classes, and the guest may be whoever sat at this computer before. */
export function GuestPlaces(): ReactNode {
  const { data = [], refetch } = useAttended();
  const [asked, ask] = useState<(typeof data)[number] | null>(null);
  async function decline(classId: string): Promise<void> {
    await leave(classId);
    await refetch();
    ask(null);
  }
  return (
    <>
      {data.map((place) => (
        <Notice key={place.id} tone="info" className="mb-4">
          This browser is in “{place.name}” as <strong>{place.joinedAs}</strong>. That work and its grades go to the
          account that you use here.
          <div className="mt-2">
            <Button onClick={() => ask(place)}>That is not me</Button>
          </div>
        </Notice>
      ))}
      {asked && (
        <Dialog
          title={`Not ${asked.joinedAs}?`}
          description={`${asked.joinedAs} stays in the class with all their work and grades, and can get back in with their personal code or by asking the instructor.`}
          onClose={() => ask(null)}
        >
          <Form action="Leave on this device" submit={() => decline(asked.id)} />
        </Dialog>
      )}
    </>
  );
}
