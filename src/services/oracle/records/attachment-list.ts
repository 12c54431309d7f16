import { isWebLink } from '../../../rules/conventions/formats.js';
import type { Attachment } from '../../../task/records.js';
import { textOf } from '../../../xml/text.js';
import { childNamed, type XmlElement } from '../../../xml/tree.js';
import { toBase64 } from '../../shared/base64.js';
import { childrenNamed, textAt } from '../markup.js';
import { isUser, timeOf, userNamed } from '../summary.js';
import type { TaskDocument } from '../task-document.js';
import { scopeOf } from './scope.js';

/** An attachment, and what Oracle knows it by. */
export interface Listed {
  readonly attachment: Attachment;
  readonly source: XmlElement;
  readonly attachedTo: string;
  readonly version: number;
}

export function attachmentsIn(task: TaskDocument, user: string): Listed[] {
  const sources = childrenNamed(task.root, 'attachment');
  const names = sources.map(nameOf);
  const ids = new Set<string>();
  return sources.map((source) => {
    const name = nameOf(source);
    const attachedTo = textAt(source, 'taskId') ?? task.id;
    const version = Number(textAt(source, 'version') ?? task.attribute('version') ?? 1);
    const token = textAt(source, 'attachmentScope') ?? 'TASK';
    const isOwn = attachedTo === task.id;
    // A name is unique only within one scope of one task, and there only if Oracle keeps its word.
    let key = token === 'TASK' && isOwn ? name : [name, token, attachedTo].join('\0');
    while (ids.has(key)) key += '\0';
    ids.add(key);

    const [author, uri = ''] = [textAt(source, 'updatedBy'), textAt(source, 'URI')];
    const isLink = isWebLink(uri) && textAt(source, 'storageType') !== 'TASK';
    const size = Number(textAt(source, 'size'));
    const isTheirs = isUser(author ?? user, user) || isUser(textAt(task.root, 'ownerUser'), user);
    const attachment = {
      id: inBase64Url(key),
      name,
      ...(isLink
        ? { url: uri }
        : { type: textAt(source, 'mimeType'), size: size >= 0 ? size : undefined }),
      author: author ? userNamed(author, textAt(source, 'updatedByDisplayName')) : undefined,
      at: timeOf(textAt(source, 'updatedDate')),
      // Oracle removes by name alone, and so could take a namesake.
      removable: isTheirs && isOwn && names.filter((each) => isSameName(each, name)).length === 1,
      scope: scopeOf(task, token),
    };
    return { attachment, source, attachedTo, version };
  });
}

export function isSameName(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.trim().toLowerCase();
}

function nameOf(source: XmlElement): string {
  const name = childNamed(source, 'name');
  return name ? textOf(name) : '';
}

// That is safe in any route.
function inBase64Url(text: string): string {
  return toBase64(new TextEncoder().encode(text))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}
