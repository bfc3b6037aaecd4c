import type { InputError } from "@stackroom/automata";
import type { FileDiagnostic } from "../model.ts";
import type { Element } from "../read/xml.ts";
import { errorAt, placeAt } from "../wording.ts";

/** What a reader has to say about a JFLAP file. Each topic is raised once, where it first occurs. */
export class Findings {
  readonly #text: string;
  readonly #byTopic = new Map<string, FileDiagnostic>();

  constructor(text: string) {
    this.#text = text;
  }

  add(topic: string, severity: FileDiagnostic["severity"], at: Element, message: string): void {
    if (!this.#byTopic.has(topic)) this.#byTopic.set(topic, { severity, message, ...placeAt(this.#text, at.start) });
  }

  damage(at: Element, message: string): InputError {
    return errorAt(placeAt(this.#text, at.start), `This JFLAP file is damaged. ${message}`);
  }

  /** The gravest first. */
  list(): FileDiagnostic[] {
    const found = [...this.#byTopic.values()];
    return ["error", "warning", "hint"].flatMap((level) => found.filter(({ severity }) => severity === level));
  }
}
