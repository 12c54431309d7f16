import * as z from 'zod/mini';
import { optional, text } from './bodies.js';

export const processesBody = z.array(
  z.object({ id: z.string(), title: z.string(), description: text }),
);

export const startedBody = z.object({ id: z.string(), taskId: text });

export const foundStartBody = z.object({ started: optional(startedBody) });
