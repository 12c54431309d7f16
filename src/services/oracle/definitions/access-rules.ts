import { ACCESS_LEVELS, type Access } from '../../../payload/access/item-access.js';
import type { AccessRules, Grants, Role } from '../../../task/access.js';
import { textOf } from '../../../xml/text.js';
import type { XmlElement } from '../../../xml/tree.js';

/**
 * Oracle documents what access rules mean and the words that they are made of, but not their XML.
 * So this goes by the words, however they are nested, and gives up at the first that it cannot place.
 */
export type FileAccess =
  | { readonly kind: 'none' }
  | { readonly kind: 'read'; readonly rules: AccessRules }
  /** `names` are those of the elements and attributes, for a bug report. */
  | { readonly kind: 'unread'; readonly names: readonly string[] };

type Word =
  | { readonly kind: 'content'; readonly value: string }
  | { readonly kind: 'role'; readonly value: Role | undefined }
  | { readonly kind: 'level'; readonly value: Access };

const REGIONS = new Map<string, Exclude<keyof AccessRules, 'items'>>([
  ['PAYLOAD', 'payload'],
  ['COMMENTS', 'comments'],
  ['ATTACHMENTS', 'attachments'],
  ['HISTORY', 'history'],
]);

/** Oracle leaves these out of the task, and there is nothing more to do about them. */
const OTHER_CONTENT = ['FLEXFIELDS', 'DATES', 'ASSIGNEES', 'REVIEWERS'];

const ROLES = new Map<string, Role | undefined>([
  ['ASSIGNEES', 'assignee'],
  ['CREATOR', 'creator'],
  ['OWNER', 'owner'],
  ['APPROVERS', 'approver'],
  ['REVIEWERS', 'reviewer'],
  ['ADMIN', 'admin'],
  ['PUBLIC', undefined],
]);

const LEVELS = new Map<string, Access>([
  ['NONE', 'none'],
  ['READ', 'read'],
  ['WRITE', 'write'],
  ['ADD', 'write'],
]);

/** These may have the same words by chance. */
const NO_RULES = 'title description routingSlip workflowConfiguration outcomes payload'.split(' ');

const ITEM = 'item:';

class NotUnderstood extends Error {}

/** `parameters` gives the name in the payload for the name of each parameter. */
export function readAccessRules(
  parents: readonly XmlElement[],
  parameters: ReadonlyMap<string, string>,
): FileAccess {
  const blocks = parents
    .flatMap(({ children }) => children)
    .filter((each) =>
      /visib|access|privileg/i.test(each.local) ? !isEmpty(each) : grantsIn(each),
    );
  if (blocks.length === 0) return { kind: 'none' };
  const grants = new Map<string, Grants>();
  try {
    for (const block of blocks)
      for (const words of statementsIn(block, [], parameters)) grant(grants, words);
  } catch (error) {
    if (!(error instanceof NotUnderstood)) throw error;
    return { kind: 'unread', names: [...new Set(blocks.flatMap(namesIn))] };
  }
  const entries = [...grants];
  const items = entries.flatMap(([content, given]) =>
    content.startsWith(ITEM) ? [[content.slice(ITEM.length), given] as const] : [],
  );
  const regions = entries.flatMap(([content, given]) => {
    const region = REGIONS.get(content);
    // A rule on any one parameter cancels the rule on the whole payload.
    return region && !(region === 'payload' && items.length > 0) ? [[region, given] as const] : [];
  });
  const rules = Object.fromEntries(regions) as AccessRules;
  return {
    kind: 'read',
    rules: { ...rules, ...(items.length > 0 && { items: Object.fromEntries(items) }) },
  };
}

/** Whatever its name, an element that speaks of both a role and a level of access holds rules. */
function grantsIn(element: XmlElement): boolean {
  const tokensOf = (each: XmlElement): string[] => [
    ...[textOf(each), ...each.attributes.map(({ value }) => value)].flatMap((text) =>
      text.split(/[\s,]+/),
    ),
    each.local.toUpperCase(),
    ...each.children.flatMap(tokensOf),
  ];
  if (NO_RULES.includes(element.local)) return false;
  const tokens = tokensOf(element);
  return tokens.some((each) => ROLES.has(each)) && tokens.some((each) => LEVELS.has(each));
}

/** A child with words of one kind is a field of its parent. Any other is a statement of its own. */
function statementsIn(
  element: XmlElement,
  inherited: readonly Word[],
  parameters: ReadonlyMap<string, string>,
): Word[][] {
  const allWords = (each: XmlElement): Word[] => [
    ...wordsOf(each, parameters),
    ...each.children.flatMap(allWords),
  ];
  const isField = (child: XmlElement): boolean =>
    new Set(allWords(child).map(({ kind }) => kind)).size <= 1;
  const inner = element.children.filter((child) => !isField(child));
  const fields = element.children.filter(isField).flatMap(allWords);
  const words = [...inherited, ...wordsOf(element, parameters), ...fields];
  return inner.length > 0
    ? inner.flatMap((child) => statementsIn(child, words, parameters))
    : [words];
}

function wordsOf(element: XmlElement, parameters: ReadonlyMap<string, string>): Word[] {
  const { local, attributes } = element;
  const wordsIn = (text: string, holder: string): Word[] =>
    text
      .split(/[\s,]+/)
      .filter(Boolean)
      .map((token) => wordFor(token, holder, parameters));
  const level = LEVELS.get(local.toUpperCase());
  return [
    ...(level ? [{ kind: 'level', value: level } as const] : []),
    ...attributes.flatMap((each) =>
      wordsIn(each.value, /^(?:name|type|value|id)$/.test(each.local) ? local : each.local),
    ),
    ...wordsIn(textOf(element), local),
  ];
}

function wordFor(token: string, holder: string, parameters: ReadonlyMap<string, string>): Word {
  const parameter = parameters.get(token) ?? parameters.get(token.replace(/^PAYLOAD[._:/]/, ''));
  const isContent = REGIONS.has(token) || OTHER_CONTENT.includes(token);
  const level = LEVELS.get(token);
  if (parameter !== undefined) {
    if (isContent || level || ROLES.has(token)) throw new NotUnderstood();
    return { kind: 'content', value: ITEM + parameter };
  }
  // Assignees and reviewers are both people with rights and lists that can be hidden.
  if (isContent && (!ROLES.has(token) || /content|attribute/i.test(holder)))
    return { kind: 'content', value: token };
  if (ROLES.has(token)) return { kind: 'role', value: ROLES.get(token) };
  if (level) return { kind: 'level', value: level };
  throw new NotUnderstood();
}

function grant(grants: Map<string, Grants>, words: readonly Word[]): void {
  const [content, ...more] = new Set(words.flatMap((w) => (w.kind === 'content' ? w.value : [])));
  const levels = words.flatMap((word) => (word.kind === 'level' ? word.value : []));
  const roles = words.flatMap((word) => (word.kind === 'role' ? [word.value] : []));
  // With several roles and several levels, nothing says which goes with which.
  const isPlain = new Set(levels).size === 1 || (roles.length === 1 && !levels.includes('none'));
  if (content === undefined || more.length > 0 || !isPlain || !roles.length || !levels.length)
    throw new NotUnderstood();
  const given: Partial<Record<Role, Access>> = { ...grants.get(content) };
  for (const role of roles.filter((each) => each !== undefined)) {
    const level = ACCESS_LEVELS.findLast((each) => levels.includes(each) || given[role] === each);
    given[role] = level === 'write' && !mayWrite(role, content) ? 'read' : (level ?? 'none');
  }
  grants.set(content, given);
}

/** Oracle's "highest privilege levels for users of task content". */
function mayWrite(role: Role, content: string): boolean {
  if (role === 'admin' || role === 'approver' || content === 'HISTORY') return false;
  return role !== 'reviewer' || content === 'COMMENTS' || content === 'ATTACHMENTS';
}

function isEmpty(element: XmlElement): boolean {
  const { attributes, children } = element;
  const isBare = attributes.length === 0 && /^\s*(?:true|false)?\s*$/.test(textOf(element));
  return isBare && children.every(isEmpty);
}

function namesIn({ local, attributes, children }: XmlElement): string[] {
  return [local, ...attributes.map((each) => `@${each.local}`), ...children.flatMap(namesIn)];
}
