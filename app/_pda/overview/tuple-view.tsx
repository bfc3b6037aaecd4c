import { formalTuple, type Convention, type Pda, type TuplePart } from "@stackroom/automata";
import { Fragment, useMemo, type ReactNode } from "react";
import { Name } from "../../_ui/math.tsx";
import { useSome } from "../../_ui/use-some.tsx";

function Members({ part: { shape, members } }: { part: TuplePart }): ReactNode {
  const [shown, more] = useSome(members, shape === "lines" ? 12 : 40);
  if (members.length === 0) return shape === "single" ? "ε" : "∅";
  return (
    <>
      {shape === "set" && "{"}
      {shown.map((member, i) =>
        shape === "lines" ? (
          <p key={i}>{member}</p>
        ) : (
          <Fragment key={i}>
            {i > 0 && (shape === "set" ? ", " : " ")}
            <Name name={member} />
          </Fragment>
        ),
      )}
      {shape === "set" && (more ? ", …}" : "}")}
      <div className="font-sans text-sm">{more}</div>
    </>
  );
}

/** The machine as its book defines it. */
export function TupleView({ pda, convention }: { pda: Pda; convention: Convention }): ReactNode {
  const { name, parts } = useMemo(() => formalTuple(pda, convention), [pda, convention]);
  return (
    <section aria-label="Formal definition" className="space-y-2">
      <p className="font-math text-xl">
        <i>{name}</i> = ({parts.map(({ symbol }) => symbol).join(", ")})
      </p>
      <dl className="grid grid-cols-[auto_minmax(0,1fr)] items-baseline gap-x-4 gap-y-1">
        {parts.map((part) => (
          <Fragment key={part.symbol}>
            <dt className="max-w-40 text-xs text-muted">
              <span className="mr-1 inline-block min-w-5 font-math text-lg text-ink">
                <Name name={part.symbol} />
              </span>{" "}
              {part.meaning}
            </dt>
            <dd className="font-math text-lg wrap-anywhere">
              <Members part={part} />
            </dd>
          </Fragment>
        ))}
      </dl>
    </section>
  );
}
