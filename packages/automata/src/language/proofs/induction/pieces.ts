// A parser cuts the same few forms and words over and over. Each is kept once here, and remembers its cuts, so that
// parsing makes and hashes no strings.
import type { Form } from "./forms.ts";

export class Piece {
  readonly text: Form;
  readonly length: number;
  /** For a form, whether it derives each word that was tried, in each reading. */
  inner: Map<Piece, boolean> | undefined;
  outer: Map<Piece, boolean> | undefined;
  readonly #all: Map<Form, Piece>;
  /** At 2i the piece before place i, and at 2i + 1 the one from there on. */
  #cuts: (Piece | undefined)[] | undefined;

  private constructor(text: Form, all: Map<Form, Piece>) {
    this.text = text;
    this.length = text.length;
    this.#all = all;
    all.set(text, this);
  }

  /** Within one `all`, equal texts give the same piece. */
  static of(text: Form, all: Map<Form, Piece>): Piece {
    return all.get(text) ?? new Piece(text, all);
  }

  before(place: number): Piece {
    this.#cuts ??= new Array<Piece | undefined>(2 * this.length + 2);
    return (this.#cuts[2 * place] ??= Piece.of(this.text.slice(0, place), this.#all));
  }

  from(place: number): Piece {
    this.#cuts ??= new Array<Piece | undefined>(2 * this.length + 2);
    return (this.#cuts[2 * place + 1] ??= Piece.of(this.text.slice(place), this.#all));
  }
}
