export type Answer = { status: number; message?: string; data?: ReturnType<typeof JSON.parse> };
type Options = { headers?: Record<string, string>; onResponse?: (response: Response) => void };

/** Calls a procedure as a script would. */
export async function call(
  url: string,
  procedure: string,
  input: unknown,
  { headers, onResponse }: Options = {},
): Promise<Answer> {
  const response = await fetch(`${url}/api/trpc/${procedure}`, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify(input),
  });
  onResponse?.(response);
  const { result, error } = await response.json();
  return error ? { status: response.status, message: error.message } : { status: response.status, data: result.data };
}
