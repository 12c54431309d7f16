/** A short, stable fingerprint of JSON data, in hexadecimal. */
export async function digest(...facts: readonly unknown[]): Promise<string> {
  const hash = await crypto.subtle.digest(
    'SHA-256',
    new TextEncoder().encode(JSON.stringify(facts)),
  );
  return Array.from(new Uint8Array(hash, 0, 10), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );
}
