// Sending a message to one of the worker's modules, from a page that has no wasm.

export async function call<Reply = null>(module: string, name: string, fields: object): Promise<Reply> {
  const send = (): Promise<string> => chrome.runtime.sendMessage({ module, message: JSON.stringify({ [name]: fields }) });
  // The worker may have been stopped in mid-request.
  const result = JSON.parse(await send().catch(send)) as { Ok: Reply } | { Err: string };
  if ("Err" in result) throw new Error(result.Err);
  return result.Ok;
}
