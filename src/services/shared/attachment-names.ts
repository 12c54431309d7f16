import type { AttachmentRequest } from '../../task/task-service.js';

export const LONGEST_NAME = 255;

/** They take no room, or turn text around, and so can disguise an extension or a host. */
export const INVISIBLE = /[\u00AD\u061C\u200B\u200E\u200F\u202A-\u202E\u2060-\u2069\uFEFF]/u;
export const CONTROL = /[\p{Cc}\u2028\u2029]/u;

const WINDOWS_DEVICE = /^(?=(?:con|prn|aux|nul|com\d|lpt\d) *(?:\.|$))/i;

/** Any name, as it can be stored and shown. One that is too long keeps its extension. */
export function attachmentName(given: string): string {
  const plain = visible(given).split(CONTROL).filter(Boolean).join(' ').trim();
  const [extension = ''] = /\.\w{1,10}$/.exec(plain) ?? [];
  const stem = plain.slice(0, plain.length - extension.length);
  const cut = stem.slice(0, LONGEST_NAME - extension.length) + extension;
  return cut.replace(/[\p{Cs}\uFFFE\uFFFF]/gu, '') || '_';
}

/** The last step of a path. Whoever later writes the file under this name stays in their folder. */
export function bareName(given: string): string {
  const last = visible(given)
    .split(/[/\\]/)
    .findLast((step) => step.trim());
  // To Windows, "C:a" is a path, and a final dot or space is no part of the name.
  const name = (last ?? '').replace(/(?<![.\p{Zs}])[.\p{Zs}]+$/u, '');
  const driveless = name.replace(/^(?:\p{Zs}*[a-z]:(?! ))*\p{Zs}*/iu, '');
  return driveless.replace(WINDOWS_DEVICE, '_') || '_';
}

/** The request as it is to be stored. What is past mending is left for `checkAttachment` to refuse. */
export function tidyAttachment(request: AttachmentRequest): AttachmentRequest {
  const name = visible(request.name);
  if ('url' in request) return { ...request, name, url: request.url.trim() };
  return { ...request, name: name.trim() && bareName(name) };
}

function visible(text: string): string {
  return text.split(INVISIBLE).join('');
}
