import { ACCEPTANCE_MODES, type AcceptanceMode, type Convention, type Pda } from "@stackroom/automata";
import type { Sheet } from "@stackroom/document";
import type { ReactNode } from "react";
import { useComputed } from "../_client/compute.ts";
import { ExportButton } from "../_workspace/export-button.tsx";
import { GrammarOutcome, GrammarSteps } from "./grammar-steps.tsx";
import { Picker } from "./picker.tsx";
import { viewOf, ConversionViews, type Position } from "./steps.tsx";
import { Empty } from "../_ui/notice.tsx";
import { Result } from "../_ui/result.tsx";
import { Together, type PlayerHandle } from "../_workspace/player.tsx";
import { MachineSteps } from "./machine-steps.tsx";

const TARGETS = {
  "final-state": "Acceptance by final state",
  "empty-stack": "Acceptance by empty stack",
  both: "Acceptance by both at once",
  "single-symbols": "One symbol a move",
  grammar: "A grammar",
};

type Source = { sheet: Sheet; pda: Pda; convention: Convention };
type Played = Source & { position: Position };

function ToMode({ sheet, pda, to, ...rest }: Played & { to: AcceptanceMode }): ReactNode {
  return (
    <Result of={useComputed("pda.convertAcceptance", { pda, to })}>
      {(conversion) => (
        <MachineSteps
          source={conversion.input.pda}
          conversion={conversion}
          title={`${sheet.title}: ${TARGETS[to].toLowerCase()}`}
          {...rest}
        />
      )}
    </Result>
  );
}

function ToSingleSymbols({ sheet, pda, ...rest }: Played): ReactNode {
  return (
    <Result of={useComputed("pda.toSingleSymbols", { pda })}>
      {(conversion) => (
        <MachineSteps
          source={conversion.input.pda}
          conversion={conversion}
          title={`${sheet.title}: one symbol a move`}
          {...rest}
        />
      )}
    </Result>
  );
}

function ToGrammar({ sheet, pda, position }: Played): ReactNode {
  return (
    <Result of={useComputed("pda.toGrammar", { pda })}>
      {({ grammar, steps }) => (
        <>
          <ConversionViews position={position} views={["steps", "all"]} />
          <GrammarSteps
            source={{ start: grammar.start, rules: [] }}
            steps={steps}
            position={position}
            all={viewOf(position, ["all"]) === "all"}
            opening="Step forward to build the grammar."
          />
          <GrammarOutcome grammar={grammar} title={`${sheet.title} as a grammar`} />
        </>
      )}
    </Result>
  );
}

function Conversion(props: Played): ReactNode {
  const { to } = props.position.place;
  const mode = ACCEPTANCE_MODES.find((each) => each === to);
  if (mode) return <ToMode key={mode} to={mode} {...props} />;
  return to === "grammar" ? <ToGrammar {...props} /> : <ToSingleSymbols {...props} />;
}

export function PdaConversionTool({ player, ...source }: Source & { player: PlayerHandle<"conversion"> }): ReactNode {
  const { place, move } = player;
  const options = Object.entries(TARGETS).filter(([to]) => to !== source.pda.acceptBy || to === place?.to);
  return (
    <>
      <div className="flex gap-2">
        <Picker
          label="Convert to"
          value={place?.to ?? ""}
          options={options}
          onChange={(to) => move({ to, step: 0, view: place?.view })}
        />
        {place && <ExportButton view="conversion" label="Export the conversion" />}
      </div>
      <Together player={player} />
      {place && Object.hasOwn(TARGETS, place.to) ? (
        <Conversion {...source} position={{ place, go: (change) => move({ ...place, ...change }) }} />
      ) : (
        <Empty>Choose what to convert this machine to. You see each step, and this sheet stays as it is.</Empty>
      )}
    </>
  );
}
