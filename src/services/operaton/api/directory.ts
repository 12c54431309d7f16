import type * as z from 'zod/mini';
import { matchesSearch } from '../../../entry/search.js';
import { TaskError } from '../../../task/task-error.js';
import { sameParty, type Party } from '../../../task/task.js';
import { route, type EngineClient } from './engine-client.js';
import type { Lately } from './lately.js';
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
const MOST_SEARCHED = 200;
/** Tomcat reads 8 kB of a request's head. */
const LONGEST_FILTER = 6_000;

export function userParty(id: string): Party {
  return { id, kind: 'user' };
}

/** A pattern for a `…Like` filter that finds this text anywhere. */
export function containing(text: string): string {
  return `%${text.replace(/[\\%_]/g, '\\$&')}%`;
}

export function usersIn(users: z.infer<typeof usersShape>): Party[] {
  return users.map(({ id, firstName = '', lastName = '' }) => ({
    ...userParty(id),
    name: `${firstName} ${lastName}`.trim() || undefined,
  }));
}

export function groupsIn(groups: z.infer<typeof groupsShape>): Party[] {
  return groups.map(({ id, name }) => ({ id, kind: 'group', name }));
}

/** The engine's users and groups, or for a search the host's own. */
export class Directory {
  constructor(
    private readonly client: EngineClient,
    private readonly findParties: FindParties | undefined,
    private readonly names: Lately<Party>,
  ) {}

  async groupsOf({ id, groups }: OperatonUser): Promise<readonly string[]> {
    if (groups) return groups;
    return (await this.#groups(route`member=${id}`)).map((group) => group.id);
  }

  /** Keeps the names of these parties, so that `naming` need not ask for them. */
  learn(parties: readonly Party[]): void {
    for (const party of parties) this.names.set(keyOf(party), party);
  }

  /** Gives a function that adds its name to any of these parties. */
  async naming(parties: readonly (Party | undefined)[]): Promise<(party: Party) => Party> {
    const unknown = parties.flatMap((party) =>
      !party || this.names.get(keyOf(party)) ? [] : party,
    );
    const found = await this.#withIds(unknown);
    // A party that the engine does not know is not asked for again either.
    this.learn([...unknown, ...found]);
    return (party) => this.names.get(keyOf(party)) ?? party;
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
          this.#users(route`firstNameLike=${pattern}`, MOST_SEARCHED),
          this.#users(route`lastNameLike=${pattern}`, MOST_SEARCHED),
          this.#groups(route`nameLike=${pattern}`, MOST_SEARCHED),
        ]),
    ]);
    const distinct = new Map(lists.flat().map((party) => [keyOf(party), party]));
    return [...distinct.values()]
      .filter(({ id, name = '' }) => matchesSearch(`${name} ${id}`, query))
      .slice(0, MOST_FOUND);
  }

  async #withIds(parties: readonly Party[]): Promise<Party[]> {
    const filters = (kind: Party['kind']): string[] =>
      idFilters([...new Set(parties.filter((each) => each.kind === kind).map(({ id }) => id))]);
    const lists = await Promise.all([
      ...filters('user').map((filter) => this.#users(filter)),
      ...filters('group').map((filter) => this.#groups(filter)),
    ]);
    return lists.flat();
  }

  async #users(filter: string, most?: number): Promise<Party[]> {
    return usersIn(await this.client.list(`/user?${filter}`, undefined, usersShape, { most }));
  }

  async #groups(filter: string, most?: number): Promise<Party[]> {
    const found = await this.client.list(`/group?${filter}`, undefined, groupsShape, { most });
    const groups = groupsIn(found);
    this.learn(groups);
    return groups;
  }
}

function keyOf({ kind, id }: Party): string {
  return `${kind} ${id}`;
}

function idFilters(ids: readonly string[]): string[] {
  if (ids.length === 0) return [];
  const filter = route`idIn=${ids.join()}`;
  if (filter.length <= LONGEST_FILTER || ids.length === 1) return [filter];
  const half = Math.ceil(ids.length / 2);
  return [...idFilters(ids.slice(0, half)), ...idFilters(ids.slice(half))];
}
