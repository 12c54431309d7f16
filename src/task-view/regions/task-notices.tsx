import type { ReactNode } from 'react';
import { Message } from '../../components/message.js';
import { english } from '../../i18n/english.js';
import type { Messages, Translate } from '../../i18n/messages.js';
import type { Task, TaskNotice } from '../../task/task.js';

export function TaskNotices(props: { notices: Task['notices']; t: Translate }): ReactNode {
  const { notices = [], t } = props;
  if (notices.length === 0) return null;
  return (
    <Message look="banner" role="note">
      <div className="htf-notices">
        {notices.map((notice, index) => (
          <p key={index} data-notice={notice.code}>
            {wordsOf(notice, t)}
          </p>
        ))}
      </div>
    </Message>
  );
}

/** A newer server, or a host's own service, may have codes that this page lacks. */
function wordsOf({ code, parameters, text }: TaskNotice, t: Translate): string {
  const key = `notice_${code}`;
  return isMessage(key) ? t(key, parameters) : t.text(text);
}

function isMessage(key: string): key is keyof Messages {
  return key in english;
}
