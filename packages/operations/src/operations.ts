// Every computed procedure. An entry added to a group here is served as `group.name`, with its types.
import * as engine from "@stackroom/automata";
import { z } from "zod";
import { validate } from "./validate.ts";
import { grammar, pda, sourceText, word, words, wordsOver } from "./values.ts";

/** A pure function from JSON to JSON. It checks its input, and throws only `InputError` and `LimitError`. */
export type Operation<Input = never, Output = unknown> = (input: Input) => Output;

function operation<Shape extends z.ZodRawShape, Output>(
  shape: Shape,
  run: (input: z.output<z.ZodObject<Shape>>) => Output,
): Operation<z.input<z.ZodObject<Shape>>, Output> {
  const schema = z.object(shape);
  return (input) => run(validate(schema, input));
}

/** The name of a conversion or a recipe. The engine knows them, and lists them when one is wrong. */
const choice = z.string().max(100);
const method = z.enum(engine.PDA_METHODS.map(({ id }) => id));

const verdicts = (accepted: boolean[]) => ({ results: accepted.map((accepted) => ({ accepted })) });

export const OPERATIONS = {
  grammar: {
    parse: operation({ text: sourceText }, ({ text }) => {
      const { grammar, diagnostics } = engine.readGrammar(text);
      return { grammar, diagnostics };
    }),
    convert: operation({ grammar, to: choice, recipe: choice.optional() }, ({ grammar, to, recipe }) => {
      const conversion = engine.convertGrammar(grammar, to, recipe);
      return { ...conversion, text: engine.printGrammar(conversion.grammar) };
    }),
    test: operation({ grammar, inputs: words }, ({ grammar, inputs }) =>
      verdicts(engine.testGrammar(grammar, wordsOver(engine.terminalsOf(grammar), inputs))),
    ),
    toPda: operation({ grammar, method: method.optional(), onePush: z.boolean().optional() }, (input) =>
      engine.grammarToPda(input.grammar, input.method, { onePush: input.onePush }),
    ),
  },
  pda: {
    parse: operation({ text: sourceText }, ({ text }) => {
      const { pda, diagnostics, convention } = engine.readPda(text);
      return { pda, diagnostics, convention };
    }),
    test: operation({ pda, inputs: words }, ({ pda, inputs }) =>
      verdicts(engine.testPda(pda, wordsOver(engine.inputAlphabetOf(pda), inputs))),
    ),
    run: operation({ pda, input: word }, ({ pda, input }) =>
      engine.runPda(pda, wordsOver(engine.inputAlphabetOf(pda), [input])[0]!),
    ),
  },
} satisfies Record<string, Record<string, Operation>>;

export type Operations = typeof OPERATIONS;
