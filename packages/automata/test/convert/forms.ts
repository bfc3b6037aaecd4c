// What each form means, written from the definitions. It shares no code with the conversions that it judges.

const isVariable = ({ kind }) => kind === "variable";
const variablesIn = (body) => body.filter(isVariable).map(({ name }) => name);

/** The least set of heads such that every symbol of one of their bodies passes. */
function headsWhere({ rules }, passes) {
  const found = new Set();
  for (let size = -1; size < found.size;) {
    size = found.size;
    for (const { head, body } of rules) if (body.every((symbol) => passes(symbol, found))) found.add(head);
  }
  return found;
}

function closure(names, next) {
  const found = new Set(names);
  for (const name of found) for (const other of next(name)) found.add(other);
  return found;
}

const bodiesOf = ({ rules }, name) => rules.filter(({ head }) => head === name).map(({ body }) => body);

/** The rules A → α with α ⇒* A…. */
export function leftRecursiveRules(grammar) {
  const nullable = headsWhere(grammar, (symbol, found) => isVariable(symbol) && found.has(symbol.name));
  const vanishes = (symbol) => isVariable(symbol) && nullable.has(symbol.name);
  const corners = (body) => variablesIn(body.filter((_, index) => body.slice(0, index).every(vanishes)));
  return grammar.rules.filter(({ head, body }) =>
    closure(corners(body), (name) => bodiesOf(grammar, name).flatMap(corners)).has(head),
  );
}

const bodiesAre =
  (allowed) =>
  ({ start, rules }) =>
    rules.every(({ head, body }) =>
      body.length > 0 ? allowed(body) : head === start && !rules.some((rule) => variablesIn(rule.body).includes(start)),
    );

export const FORMS = {
  "no-epsilon": bodiesAre(() => true),
  "no-unit": ({ rules }) => !rules.some(({ body }) => body.length === 1 && isVariable(body[0])),
  "no-useless": (grammar) => {
    const generating = headsWhere(grammar, (symbol, found) => !isVariable(symbol) || found.has(symbol.name));
    const reached = closure([grammar.start], (name) => bodiesOf(grammar, name).flatMap(variablesIn));
    return grammar.rules.every(
      ({ head, body }) => reached.has(head) && variablesIn(body).every((v) => generating.has(v)),
    );
  },
  clean: (grammar) => ["no-epsilon", "no-unit", "no-useless"].every((form) => FORMS[form](grammar)),
  cnf: bodiesAre((body) => /^(t|vv)$/.test(body.map(({ kind }) => kind[0]).join(""))),
  gnf: bodiesAre((body) => /^tv*$/.test(body.map(({ kind }) => kind[0]).join(""))),
  "no-left-recursion": (grammar) => leftRecursiveRules(grammar).length === 0,
  "left-factored": ({ rules }) =>
    new Set(rules.map(({ head, body }) => JSON.stringify([head, body[0]?.kind, body[0]?.name]))).size === rules.length,
};
