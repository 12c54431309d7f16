export type Engine = 'oracle' | 'camunda';

interface Check {
  /** What the adapter assumes. */
  readonly claim: string;
  readonly only?: Engine;
}

/** In the order of the report. The names are in its JSON, so none may change. */
export const CHECKS = {
  reach: { claim: 'A task engine answers at this URL' },
  encryption: { claim: 'Credentials travel safely' },
  clock: { claim: "The server's clock agrees with this machine's" },
  policy: { claim: 'No WS-Security policy or gateway stands in the way', only: 'oracle' },
  'sign-in': { claim: 'The account can sign in' },
  'on-behalf': { claim: "The account can act for a user, with that user's rights", only: 'oracle' },
  closed: { claim: 'The REST API is closed to strangers', only: 'camunda' },
  version: { claim: 'The version is one that the adapter knows', only: 'camunda' },
  permissions: { claim: 'The account has the permissions that it needs', only: 'camunda' },
  'history-level': { claim: 'The engine keeps a full history', only: 'camunda' },
  'query-limit': { claim: 'Queries may be long enough', only: 'camunda' },
  user: { claim: 'The engine knows the user', only: 'camunda' },
  assignment: { claim: 'Each open task is offered to somebody', only: 'camunda' },
  inbox: { claim: 'The inbox lists tasks' },
  queries: { claim: 'The inbox can be searched, sorted and filtered' },
  open: { claim: 'Tasks open' },
  definition: { claim: 'Each task has its .task file', only: 'oracle' },
  form: { claim: 'Each task has a form that can be shown', only: 'camunda' },
  schema: { claim: 'Schemas load' },
  payload: { claim: 'Payloads fit their schemas' },
  'access-rules': { claim: 'Access rules can be read', only: 'oracle' },
  bundle: { claim: 'Resource bundles can be read', only: 'oracle' },
  deployment: { claim: 'Tasks name their deployment', only: 'oracle' },
  actions: { claim: "A task's holder is offered outcomes and known actions", only: 'oracle' },
  times: { claim: 'Times come with their zone', only: 'oracle' },
  comments: { claim: 'Comments can be read' },
  files: { claim: 'Attached files download whole' },
  history: { claim: 'The history can be read' },
  versions: { claim: 'Earlier versions of a payload can be read' },
  chain: { claim: 'The approval chain can be read', only: 'oracle' },
  'task-port': { claim: 'The port for writes answers', only: 'oracle' },
  outsider: { claim: 'A task is refused to a user who has no part in it', only: 'oracle' },
  writes: { claim: 'Saves, outcomes, actions and uploads work' },
} as const satisfies Record<string, Check>;

export type CheckName = keyof typeof CHECKS;

/** Without an engine, only those that every engine has. */
export function checksFor(engine: Engine | undefined): CheckName[] {
  return Object.entries<Check>(CHECKS).flatMap(([name, { only = engine }]) =>
    only === engine ? [name as CheckName] : [],
  );
}
