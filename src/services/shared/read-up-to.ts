/** The stream's content, or undefined as soon as it is longer than `limit` bytes. */
export async function readUpTo(stream: Response['body'], limit: number): Promise<Blob | undefined> {
  const reader = stream?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; ;) {
    const chunk = (await reader?.read())?.value;
    if (!chunk) return new Blob(chunks);
    size += chunk.length;
    if (size > limit) return undefined;
    chunks.push(chunk);
  }
}
