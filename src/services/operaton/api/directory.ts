import { matchesSearch } from '../../../entry/search.js';
import { TaskError } from '../../../task/task-error.js';
import { sameParty, type Party } from '../../../task/task.js';
import { route, type EngineClient } from './engine-client.js';
import { groupsShape, usersShape } from './shapes.js';

export interface OperatonUser {
  readonly id: string;
  /** The default is the user's groups in the engine. */
  readonly groups?: readonly string[] | undefined;
  /** For the rules. The default is the groups. */
  readonly roles?: readonly string[] | undefined;
}

export type FindParties = (query: string) => readonly Party[] | Promise<readonly Party[]>;

const MOST_FOUND = 20;

export function userParty(id: string): Party {
  return { id, kind: 'user' };
}

/** A pattern for a `…Like` filter that finds this text anywhere. */
export function containing(text: string): string {
  return `%${text.replace(/[\\%_]/g, '\\$&')}%`;
}

/** The engine's users and groups, or for a search the host's own. */
export class Directory {
  constructor(
    private readonly client: EngineClient,
    private readonly findParties: FindParties | undefined,
  ) {}

  async groupsOf({ id, groups }: OperatonUser): Promise<readonly string[]> {
    if (groups) return groups;
    return (await this.#groups(route`member=${id}`)).map((group) => group.id);
  }

  /** Gives a function that adds its name to any of these parties. */
  async naming(parties: readonly (Party | undefined)[]): Promise<(party: Party) => Party> {
    const found = await this.#withIds(parties.filter((party) => party !== undefined));
    return (party) => found.find((each) => sameParty(each, party)) ?? party;
  }

  /** The engine would give a task to any id, and nobody would see it again. */
  async checkKnown(parties: readonly Party[]): Promise<void> {
    const { findParties } = this;
    const found = findParties
      ? (await Promise.all(parties.map(async ({ id }) => findParties(id)))).flat()
      : await this.#withIds(parties);
    const unknown = parties.find((party) => !found.some((each) => sameParty(each, party)));
    if (unknown) throw new TaskError('invalid', `There is no ${unknown.kind} "${unknown.id}".`);
  }

  async search(query: string): Promise<readonly Party[]> {
    if (this.findParties) return this.findParties(query);
    const [word = ''] = query
      .trim()
      .split(/\s+/)
      .sort((a, b) => b.length - a.length);
    const lower = word.toLowerCase();
    // The engine minds the case of names, and has no pattern for ids.
    const spellings = new Set([word, lower, lower.replace(/^./u, (first) => first.toUpperCase())]);
    const lists = await Promise.all([
      this.#withIds(word ? [userParty(word), { id: word, kind: 'group' }] : []),
      ...[...spellings]
        .map(containing)
        .flatMap((pattern) => [
          this.#users(route`firstNameLike=${pattern}&maxResults=200`),
          this.#users(route`lastNameLike=${pattern}&maxResults=200`),
          this.#groups(route`nameLike=${pattern}&maxResults=200`),
        ]),
    ]);
    const distinct = new Map(lists.flat().map((party) => [`${party.kind} ${party.id}`, party]));
    return [...distinct.values()]
      .filter(({ id, name = '' }) => matchesSearch(`${name} ${id}`, query))
      .slice(0, MOST_FOUND);
  }

  async #withIds(parties: readonly Party[]): Promise<Party[]> {
    const filters = (kind: Party['kind']): string[] => {
      const ids = new Set(parties.filter((each) => each.kind === kind).map(({ id }) => id));
      return ids.size > 0 ? [route`idIn=${[...ids].join()}`] : [];
    };
    const lists = await Promise.all([
      ...filters('user').map((filter) => this.#users(filter)),
      ...filters('group').map((filter) => this.#groups(filter)),
    ]);
    return lists.flat();
  }

  async #users(filter: string): Promise<Party[]> {
    const users = await this.client.get(`/user?${filter}`, usersShape);
    return users.map(({ id, firstName = '', lastName = '' }) => ({
      ...userParty(id),
      name: `${firstName} ${lastName}`.trim() || undefined,
    }));
  }

  async #groups(filter: string): Promise<Party[]> {
    const groups = await this.client.get(`/group?${filter}`, groupsShape);
    return groups.map(({ id, name }) => ({ id, kind: 'group', name }));
  }
}
