import * as z from 'zod/mini';
import { optional } from '../services/http/bodies.js';
import { fromBase64 } from '../services/shared/base64.js';
import type { StartRequest } from '../task/start.js';
import { Refusal } from './refusal.js';
import { jsonOf, saveRequest, uploadQuery } from './request-bodies.js';
import type { Visit } from './visit.js';

const MOST_FILES = 100;

export const startedQuery = z.object({ requestId: z.string() });

export const startRequest = z.extend(saveRequest, {
  outcome: z.string(),
  requestId: z.string(),
  files: optional(
    z.array(z.extend(uploadQuery, { content: z.string() })).check(z.maxLength(MOST_FILES)),
  ),
});

/** The body has room for one file of the largest size, beside what any other body may hold. */
export async function startRequestOf(visit: Visit): Promise<StartRequest> {
  const { request, maxBodySize, maxAttachmentSize } = visit;
  const limit = maxBodySize + Math.ceil(maxAttachmentSize / 3) * 4;
  const { files, ...start } = await jsonOf(request, startRequest, limit);
  if (new Blob([start.payload]).size > maxBodySize)
    throw new Refusal(413, `The payload is larger than the limit of ${maxBodySize} bytes.`);
  return {
    ...start,
    files: files?.map(({ type = '', content, ...about }) => {
      const bytes = fromBase64(content);
      if (bytes) return { ...about, content: new Blob([bytes], { type }) };
      throw new Refusal(400, 'The content of a file is not base64.');
    }),
  };
}
