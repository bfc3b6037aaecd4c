import { useId, type ReactNode } from "react";

type LabelledProps = { label: string; help?: string; children: (id: string) => ReactNode };

export function Labelled({ label, help, children }: LabelledProps): ReactNode {
  const id = useId();
  return (
    <div className="grid min-w-0 content-start gap-1.5">
      <p>
        <label htmlFor={id} className="font-medium">
          {label}
        </label>{" "}
        {help && <span className="text-muted">· {help}</span>}
      </p>
      {children(id)}
    </div>
  );
}
