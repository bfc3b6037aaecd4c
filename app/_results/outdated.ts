// A value that a newer text or question has overtaken. It is kept so that a view does not blink while someone types,
// and sealed so that no view takes it for the current one. ESLint lets no other folder import this file.

const VALUE = Symbol("outdated");

export type Outdated<Value> = { readonly [VALUE]: Value };

export const seal = <Value>(value: Value): Outdated<Value> => ({ [VALUE]: value });

export const unseal = <Value>(outdated: Outdated<Value>): Value => outdated[VALUE];
