import { createOracleTaskService, type OracleTaskServiceOptions } from 'human-task-form/oracle';
import { complex, el, reader, xsd } from '../../../support/schemas.js';

const NS = 'http://xmlns.oracle.com/bpel/workflow';
export const TOKEN = "7c1e;;a+b/c=(it's)";
export const PASSWORD = `"O'Hara" <&>`;

export const tag = (name: string, ...content: unknown[]): string =>
  `<${name}>${content.join('')}</${name}>`;
export const actions = (list: string, ...tokens: string[]): string =>
  tokens.map((each) => tag(list, tag('action', each))).join('');
export const payloadOf = (content: string): string =>
  `<payload xmlns="${NS}/task">${content}</payload>`;

const FILES = {
  'Shop/Refund.task': `<taskDefinition xmlns="${NS}/taskDefinition"><name>Refund</name>
    <workflowConfiguration xmlns="${NS}/configuration">
      <outcomes><outcome>APPROVE</outcome><outcome>REJECT</outcome></outcomes>
      <payload xmlSchemaDefinition="P.xsd"/><enableAutoClaim>true</enableAutoClaim>
    </workflowConfiguration></taskDefinition>`,
  'Shop/P.xsd': xsd(
    complex(el('note') + el('amount'), '', 'RefundPayloadType'),
    `targetNamespace="${NS}/task" elementFormDefault="qualified"`,
  ),
};

const soap = (body: string, status = 200): Response =>
  new Response(
    `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>${body}</s:Body></s:Envelope>`,
    { status },
  );

export const refusal = (reason: string): Response =>
  soap(
    `<s:Fault><faultcode>s:Server</faultcode><detail><operationErroredFault xmlns="${NS}/taskService"><faultInfo><![CDATA[${reason}]]></faultInfo></operationErroredFault></detail></s:Fault>`,
    500,
  );

const TASK = {
  payload: payloadOf('<note>a</note><amount>1</amount>'),
  priority: 3,
  comments: [] as string[],
  files: '',
  outcomes: ['APPROVE', 'REJECT'],
  rights: ['UPDATE', 'UPDATE_COMMENT', 'UPDATE_ATTACHMENT', 'VIEW_TASK_HISTORY'],
  assignee: tag('id', 'ann') + tag('type', 'user'),
  more: '',
};

export const comment = (text: string, scope: string, by = 'ann'): string =>
  tag(
    'userComment',
    tag('comment', text),
    tag('updatedBy', tag('id', by)),
    tag('commentScope', scope),
  );

/**
 * One task of a BPM process, in the shape of the WSDL and the captured answer. It shares nothing with
 * the stand-in and has no workflow: it keeps comments, and a test scripts any other answer.
 */
export function scripted(
  given: Partial<typeof TASK> = {},
  options: Partial<OracleTaskServiceOptions> = {},
) {
  const task = { ...TASK, comments: [], ...given };
  const answers: Record<string, (request: string) => Response | undefined> = {};
  const sent: Record<string, string> = {};
  const xml = (outcomes = task.outcomes): string =>
    `<task xmlns="${NS}/task">${[
      task.payload,
      tag('priority', task.priority),
      ...task.comments,
      task.files,
      tag(
        'systemAttributes',
        actions('customActions', ...outcomes),
        tag('state', 'ASSIGNED'),
        actions('systemActions', ...task.rights),
        tag('taskId', 't1') + tag('version', 4) + tag('assignees', task.assignee) + task.more,
      ),
      tag('applicationContext', 'OracleBPMProcessRolesApp'),
      tag('taskDefinitionId', 'default/Shop!1.0/Refund'),
    ].join('')}</task>`;

  const fetch = async (url: string | URL | Request, init: RequestInit): Promise<Response> => {
    const request = (init.body as string) ?? new URL(url as string).search;
    const name = /Body><\w+:(\w+)/.exec(request)?.[1] ?? 'servlet';
    sent[name] = request;
    const answer = answers[name]?.(request);
    if (answer) return answer;
    if (name === 'credential')
      return soap(`<workflowContext xmlns="${NS}/common">${tag('token', TOKEN)}</workflowContext>`);
    if (name === 'taskListRequest') return soap(tag('taskListResponse', xml(listed.outcomes)));
    if (name === 'addComment')
      task.comments.push(comment(/:comment>(.*?)</.exec(request)[1], 'TASK'));
    // A comment with no author is a new one.
    const added = /<comment>([^<]*)<\/comment><updatedDate>.*?<commentScope>(\w+)/.exec(request);
    if (added) task.comments.push(comment(added[1], added[2]));
    return soap(xml());
  };
  const listed = { outcomes: [] as string[] };
  const ann = createOracleTaskService({
    url: 'http://127.0.0.1',
    admin: { login: 'workflow', password: PASSWORD },
    read: reader(FILES),
    fetch,
    ...options,
  }).as('ann');
  const decide = async (outcome: string, more = {}) => {
    const { version, payload } = await ann.getTask('t1');
    return ann.completeTask('t1', { version, payload, outcome, ...more });
  };
  return { ann, task, listed, answers, sent, decide, asItIs: () => soap(xml()) };
}
