import type { TaskNotice } from '../../task/task.js';
import { translator, type Messages } from '../../i18n/messages.js';

type CodeOf<Key> = Key extends `notice_${infer Code}` ? Code : never;

export type NoticeCode = CodeOf<keyof Messages>;

export function notice(code: NoticeCode, parameters?: TaskNotice['parameters']): TaskNotice {
  return { code, parameters, text: translator()(`notice_${code}`, parameters) };
}
