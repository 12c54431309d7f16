import { renewedExpiry } from '../shared/renewed-expiry.js';
import { TaskError } from '../../task/task-error.js';
import type { ActionRequest } from '../../task/task-service.js';
import { soleUser, type Party } from '../../task/task.js';
import type { Directory } from './directory.js';
import type { Progress } from './stored-task.js';

interface Circumstances {
  readonly user: string;
  readonly directory: Directory;
  readonly now: Date;
}

/** What a permitted action changes. */
export function afterAction(
  progress: Progress,
  { action, to = [], duration = '' }: ActionRequest,
  { user, directory, now }: Circumstances,
): Partial<Progress> {
  const { holder, candidates, earlier, asker } = progress;
  const nextHolder = (parties: readonly Party[]): string | undefined => {
    const id = soleUser(parties)?.id;
    if (id === undefined || id !== holder) return id;
    throw new TaskError('invalid', `The task is already with ${id}.`);
  };
  const giveTo = (parties: readonly Party[]): Partial<Progress> => {
    const next = nextHolder(parties);
    return {
      holder: next,
      candidates: next === undefined ? parties : [],
      earlier: [...earlier, { holder, candidates }],
    };
  };

  switch (action) {
    case 'claim':
      return { holder: user };
    case 'release':
      return { holder: undefined };
    case 'reassign':
    case 'delegate':
    case 'route':
      return giveTo(to);
    case 'escalate':
      return giveTo([directory.user(directory.about(holder ?? user).manager ?? user)]);
    case 'pushBack':
      return { ...earlier.at(-1), earlier: earlier.slice(0, -1) };
    case 'requestInfo':
      return { state: 'INFO_REQUESTED', holder: nextHolder(to), asker: user };
    case 'submitInfo':
      return { state: 'ASSIGNED', holder: asker ?? holder, asker: undefined };
    case 'suspend':
      return { state: 'SUSPENDED' };
    case 'resume':
      return { state: asker === undefined ? 'ASSIGNED' : 'INFO_REQUESTED' };
    case 'withdraw':
      return { state: 'WITHDRAWN' };
    case 'renew':
      return { expiresAt: renewedExpiry(progress.expiresAt, duration, now) };
  }
}
