import { CHECKS, type CheckName } from './checks.js';
import type { Said } from './said.js';

/** From the least to the most telling. One task that fails outweighs all that pass. */
const STATUSES = ['untried', 'ok', 'warning', 'failed'] as const;

export type Status = (typeof STATUSES)[number];

/** What one try of a check showed. */
export interface Observation {
  readonly status: Status;
  readonly seen?: Said | undefined;
  readonly advice?: Said | undefined;
  /** The server's own words, or the names that are concerned. It is never in the report. */
  readonly detail?: string | undefined;
}

export interface Finding {
  readonly check: CheckName;
  readonly claim: string;
  readonly status: Status;
  readonly notes: readonly Note[];
}

export interface Note extends Pick<Observation, 'seen' | 'advice'> {
  /** On how many tasks it was seen. */
  readonly tasks?: number | undefined;
}

export const ok = (seen?: Said): Observation => ({ status: 'ok', seen });

export const untried = (seen: Said, advice?: Said): Observation => ({
  status: 'untried',
  seen,
  advice,
});

export const warning = (seen: Said, advice: Said, detail?: string): Observation => ({
  status: 'warning',
  ...{ seen, advice, detail },
});

export const failed = (seen: Said, advice: Said, detail?: string): Observation => ({
  status: 'failed',
  ...{ seen, advice, detail },
});

interface Entry extends Observation {
  readonly check: CheckName;
  /** The id of the task that it was tried on. */
  readonly task: string | undefined;
}

export class Findings {
  readonly #entries: Entry[] = [];

  /** Says whether the checks that rest on this one can go on. */
  note(check: CheckName, observation: Observation, task?: string): boolean {
    this.#entries.push({ ...observation, check, task });
    return observation.status !== 'failed';
  }

  of(check: CheckName): Finding {
    const all = this.#entries.filter((each) => each.check === check);
    const status = STATUSES.findLast((each) => all.some((it) => it.status === each)) ?? 'untried';
    const isBad = (each: Status): boolean => each === 'warning' || each === 'failed';
    const told = all.filter((each) => each.status === status || isBad(each.status));
    const notes = [...new Set(told.map(({ seen }) => seen))].flatMap((seen): Note[] => {
      const alike = told.filter((each) => each.seen === seen);
      const { length } = alike.filter(({ task }) => task !== undefined && status !== 'untried');
      const note = { seen, advice: alike[0]?.advice, tasks: length || undefined };
      return (seen ?? note.tasks) ? [note] : [];
    });
    return { check, claim: CHECKS[check].claim, status, notes };
  }

  /** What the report leaves out about each warning and failure. */
  get details(): string[] {
    return this.#entries.flatMap(({ check, status, task, detail }) =>
      (status === 'warning' || status === 'failed') && (task ?? detail)
        ? [[check, task && `task ${task}`, detail].filter(Boolean).join(': ')]
        : [],
    );
  }
}
