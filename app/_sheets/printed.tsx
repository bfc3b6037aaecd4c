// What the kinds' printed pages share.
export const NOTHING = <p className="text-muted">This sheet is empty.</p>;
export const AS_TYPED = "font-math text-lg wrap-anywhere whitespace-pre-wrap";
