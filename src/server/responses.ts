import { CompiledSchema, type Schema } from '../xsd/schema.js';
import { digest } from '../services/shared/digest.js';
import type { Packing } from './compiled-schemas.js';
import { Refusal } from './refusal.js';

const GUARDS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'content-security-policy': "default-src 'none'; sandbox",
};
const JSON_TYPE = { 'content-type': 'application/json; charset=utf-8' };
const TAKES_GZIP = /(?:^|,)\s*gzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/i;

const schemaBodies = new WeakMap<Schema, Promise<{ body: string; etag: string }>>();

export function json(body: unknown, status = 200): Response {
  // The form sets its clock by the date.
  const headers = { ...GUARDS, ...JSON_TYPE, date: new Date().toUTCString() };
  return new Response(JSON.stringify(body), { status, headers });
}

export function done(): Response {
  return new Response(null, { status: 204, headers: GUARDS });
}

/** Whatever type the uploader claimed, a browser saves this and never shows it. */
export function download(content: Blob, name: string): Response {
  const plain = name.replace(/[^\w .()-]/g, '_');
  // RFC 8187. Half a surrogate pair would make the escaping throw.
  const escaped = encodeURIComponent(name.replace(/\p{Cs}/gu, '_')).replace(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  const headers = {
    'content-type': 'application/octet-stream',
    'content-disposition': `attachment; filename="${plain}"; filename*=UTF-8''${escaped}`,
  };
  return new Response(content, { headers: { ...GUARDS, ...headers } });
}

/** The files that the schema was compiled from. Nothing is read on a request's say. */
export async function schemaFiles(schema: Schema, request: Request): Promise<Response> {
  if (!(schema instanceof CompiledSchema) || schema.inferred)
    throw new Refusal(501, 'The service gave a schema that was not loaded from files.');
  const prepared = schemaBodies.get(schema) ?? prepare(schema);
  schemaBodies.set(schema, prepared);
  prepared.catch(() => schemaBodies.delete(schema));
  const { body, etag } = await prepared;
  const headers = { ...GUARDS, ...JSON_TYPE, etag, 'cache-control': 'private, no-cache' };
  return request.headers.get('if-none-match')?.includes(etag)
    ? new Response(null, { status: 304, headers })
    : new Response(body, { headers });
}

async function prepare({ files }: CompiledSchema): Promise<{ body: string; etag: string }> {
  return { body: JSON.stringify({ files }), etag: `"${await digest(files)}"` };
}

/** Its URL follows from its content, so a browser keeps it for good. */
export async function compiledSchema(packing: Packing, request: Request): Promise<Response> {
  const headers = {
    ...GUARDS,
    ...JSON_TYPE,
    'cache-control': 'private, max-age=31536000, immutable',
    vary: 'accept-encoding',
  };
  if (!TAKES_GZIP.test(request.headers.get('accept-encoding') ?? ''))
    return new Response(packing.text, { headers });
  packing.gzipped ??= new Response(
    new Blob([packing.text]).stream().pipeThrough(new CompressionStream('gzip')),
  ).arrayBuffer();
  // Without `encodeBody`, Cloudflare Workers would compress it once more.
  const init = { headers: { ...headers, 'content-encoding': 'gzip' }, encodeBody: 'manual' };
  return new Response(await packing.gzipped, init);
}
