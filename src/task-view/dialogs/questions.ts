import { Listeners } from '../../payload/document-state.js';
import { needsParty, type Task } from '../../task/task.js';
import type { Intent } from '../session/intent.js';
import type { TaskSession } from '../session/task-session.js';
import type { Ask, Reply } from '../session/task-writer.js';

/** Where a dialog can be drawn, best first. A host may leave out any region, or hide the fields. */
const PLACES = ['page', 'actions', 'status', 'payload'] as const;
export type Place = (typeof PLACES)[number];

/** An outcome speaks for itself and the others are easily undone, so they ask nothing. */
const AT_ONCE: readonly Intent['action'][] = ['complete', 'claim', 'release', 'resume'];

export interface Question {
  /** Tells one question from the next, so that nothing typed for one shows in the other. */
  readonly key: number;
  readonly intent: Intent;
  readonly needsComment: boolean;
  readonly password: 'needed' | 'wrong' | undefined;
  readonly answer: (reply: Reply | undefined) => void;
}

/** What the person is asked before an action goes ahead, whoever's button they pressed. */
export class Questions {
  readonly changes = new Listeners();
  open: Question | undefined;
  readonly #places = new Set<Place>();
  #asked = 0;

  constructor(readonly session: Pick<TaskSession, 'task' | 'comment'>) {}

  get place(): Place | undefined {
    return PLACES.find((each) => this.#places.has(each));
  }

  /** Counts a place as being in the page, until the function that it returns is called. */
  offer(place: Place): () => void {
    this.#places.add(place);
    this.changes.emit();
    return () => {
      this.#places.delete(place);
      // A question that leaves the page unanswered would hold up every later action.
      if (!this.place) this.open?.answer(undefined);
      this.changes.emit();
    };
  }

  /** For our own buttons, which also offer a comment that was typed and not sent. */
  readonly ask: Ask = (intent, isPasswordWrong) => {
    const { task, comment } = this.session;
    const needsComment = isCommentRequired(intent, task);
    const hasUnsentComment = !comment.isBlank && task?.access?.comments === 'write';
    const password = isPasswordWrong ? 'wrong' : needsPassword(intent, task) ? 'needed' : undefined;
    const hasMoreToSay = needsComment || hasUnsentComment || password || intent.to;
    if (AT_ONCE.includes(intent.action) && !hasMoreToSay) return Promise.resolve(intent);
    if (!this.place) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      const answer: Question['answer'] = (answered) => {
        if (this.open?.answer === answer) this.#show(undefined);
        resolve(answered);
      };
      this.#show({ key: ++this.#asked, intent, needsComment, password, answer });
    });
  };

  /** For a host's call, which is asked about only if the service would refuse it as it is. */
  askIfLacking(intent: Intent): Ask | undefined {
    const { task, comment } = this.session;
    const { action, to = [], duration } = intent;
    if (action === 'save' || action === 'priority') return undefined;
    if (!this.place || !task?.actions.includes(action)) return undefined;
    const hasComment =
      !!intent.comment?.trim() || (!comment.isBlank && task.access?.comments === 'write');
    const isLacking =
      action === 'complete'
        ? needsPassword(intent, task) || (isCommentRequired(intent, task) && !hasComment)
        : (needsParty(action) && to.length === 0) || (action === 'renew' && !duration);
    return isLacking ? this.ask : undefined;
  }

  #show(question: Question | undefined): void {
    this.open = question;
    this.changes.emit();
  }
}

function needsPassword(intent: Intent, task: Task | undefined): boolean {
  return intent.action === 'complete' && !!task?.needsPassword;
}

function isCommentRequired(intent: Intent, task: Task | undefined): boolean {
  return (
    intent.action === 'complete' && !!task?.definition.commentRequired?.includes(intent.outcome)
  );
}
