// A worker that fails in each of the ways in which a real one could.
export function work({ json }) {
  const order = JSON.parse(json);
  if (order === "exit") process.exit(1);
  const hoard = [];
  while (order === "spin" || order === "hoard") if (order === "hoard") hoard.push(Array(1_000).fill(0.5));
  return { value: order };
}
