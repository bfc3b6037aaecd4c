import { useQuery } from "@tanstack/react-query";
import { useEffect, useEffectEvent, type ReactNode } from "react";
import type { Arrival } from "../../../server/classroom/views.ts";
import { useAction } from "../../_account/action.ts";
import { api } from "../../_client/api.ts";
import { alsoKeyedBy, trpc } from "../../_client/queries.ts";
import { Notice } from "../../_ui/notice.tsx";
import { BigButton } from "./parts.tsx";

const ASK_EVERY_MS = 2500;

type Props = { classId: string; claim: NonNullable<Arrival["claim"]>; onLetIn: () => void; onGiveUp: () => void };

/** Waits for an instructor to confirm who this is. The number tells them apart from someone else who gave the name. */
export function Awaiting({ classId, claim: { student, number }, onLetIn, onGiveUp }: Props): ReactNode {
  const act = useAction();
  const { data } = useQuery(
    trpc.student.standing.queryOptions(
      { classId },
      {
        queryKeyHashFn: alsoKeyedBy(number),
        refetchInterval: ({ state }) => (state.data?.claim === null ? false : ASK_EVERY_MS),
        gcTime: 0,
      },
    ),
  );
  const isIn = !!data?.me;
  const enter = useEffectEvent(onLetIn);
  useEffect(() => void (isIn && enter()), [isIn]);
  const isRefused = data?.claim === null && !isIn;
  return (
    <div className="grid grid-cols-1 gap-4 wrap-anywhere">
      {isRefused ? (
        <Notice tone="warn">Your instructor did not confirm that you are {student.name}.</Notice>
      ) : (
        <>
          <h2 className="text-lg font-semibold">Waiting for your instructor</h2>
          <p>
            They are asked to confirm that you are <strong>{student.name}</strong>, and may ask for this number.
          </p>
          <p aria-label="Your number" className="text-center text-5xl font-bold tracking-widest text-accent">
            {number}
          </p>
          <p className="text-muted">You can close this page and join again later.</p>
        </>
      )}
      <BigButton onClick={() => act(() => api.student.withdrawClaim.mutate({ classId }).then(onGiveUp))}>
        {isRefused ? "Back" : "Cancel"}
      </BigButton>
    </div>
  );
}
