export type Answer = { status: number; message?: string; data?: ReturnType<typeof JSON.parse> };

/** Calls a procedure as a script would. */
export async function call(url: string, procedure: string, input: unknown): Promise<Answer> {
  const response = await fetch(`${url}/api/trpc/${procedure}`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(input),
  });
  const { result, error } = await response.json();
  return error ? { status: response.status, message: error.message } : { status: response.status, data: result.data };
}
