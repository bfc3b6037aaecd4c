import * as Y from "yjs";

/**
 * A document whose listeners fail one by one. After an exception in an `update` listener, a plain one never tells of an
 * edit again, so a fault in any view would end saving while the page said Saved.
 */
export class PageDoc extends Y.Doc {
  override emit: Y.Doc["emit"] = (name, args) => {
    for (const listener of [...(this._observers.get(name) ?? [])]) {
      try {
        listener(...args);
      } catch (error) {
        reportError(error);
      }
    }
  };
}
