import { matchesSearch } from '../../entry/search.js';
import { TaskError } from '../../task/task-error.js';
import { sameParty, type Party } from '../../task/task.js';

export interface MemoryUser {
  readonly name?: string | undefined;
  readonly groups?: readonly string[] | undefined;
  /** For the rules. */
  readonly roles?: readonly string[] | undefined;
  /** Where their tasks escalate to. */
  readonly manager?: string | undefined;
  /** For tasks with `needsPassword`. */
  readonly password?: string | undefined;
  /** Has the `admin` role on every task. */
  readonly admin?: boolean | undefined;
}

const MOST_FOUND = 20;

/** The users and groups of a memory service. With no users listed, any id is taken on trust. */
export class Directory {
  readonly #users: ReadonlyMap<string, MemoryUser>;
  readonly #parties: readonly Party[];

  constructor(users: Readonly<Record<string, MemoryUser>> = {}) {
    this.#users = new Map(Object.entries(users));
    const groups = new Set(Object.values(users).flatMap(({ groups = [] }) => groups));
    this.#parties = [
      ...Object.keys(users).map((id) => this.user(id)),
      ...[...groups].map((id): Party => ({ id, kind: 'group' })),
    ];
  }

  about(id: string): MemoryUser {
    return this.#users.get(id) ?? {};
  }

  user(id: string): Party {
    const { name } = this.about(id);
    return { id, kind: 'user', ...(name && { name }) };
  }

  /** The party as the directory has it. Throws for one that it lacks. */
  known(given: Party): Party {
    const { id, kind } = given;
    if (this.#users.size === 0) return { id, kind };
    const party = this.#parties.find((each) => sameParty(each, given));
    if (party) return party;
    throw new TaskError('invalid', `There is no ${kind} "${id}".`);
  }

  includes(parties: readonly Party[], user: string): boolean {
    const { groups = [] } = this.about(user);
    return parties.some(({ id, kind }) => (kind === 'user' ? id === user : groups.includes(id)));
  }

  search(query: string): Party[] {
    return this.#parties
      .filter(({ id, name = '' }) => matchesSearch(`${name} ${id}`, query))
      .slice(0, MOST_FOUND);
  }
}
