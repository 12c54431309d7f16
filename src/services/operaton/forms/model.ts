import type { Party } from '../../../task/task.js';
import { DocumentError } from '../../../xml/document-error.js';
import type { Limits } from '../../../xml/limits.js';
import { hasExpression } from './expressions/parse-juel.js';
import { readDeclaredFields } from './form-data.js';
import { referenceOfKey, type FormReference } from './form-key.js';
import { Flows, SCOPES } from './flows.js';
import { testedAfter } from './gateways.js';
import { attribute, childrenOf, elementsIn, parseModel, type ModelNode } from './model-tree.js';
import { openingAt, type Opening } from './opening.js';
import type { FormSource } from './source.js';

/** What a BPMN model says of a user task, or of an event at which a person can start a process. */
export interface ModelledStep {
  readonly id: string;
  readonly element: 'userTask' | 'startEvent';
  readonly process: string;
  readonly name: string | undefined;
  readonly hasAssignment: boolean;
  /** Who may claim it, where the model alone settles that. */
  readonly candidates: readonly Party[] | undefined;
  readonly form: FormReference;
  /** The form, where `form` says that it is in the model. */
  readonly source: FormSource;
  /** Only for the event at which the engine starts the process when it is told to. */
  readonly opening?: Opening | undefined;
}

const OPERATON_NAMESPACE = 'http://operaton.org/schema/1.0/bpmn';
const ASSIGNMENTS = ['assignee', 'candidateUsers', 'candidateGroups'];

/** Throws a `DocumentError` for a file that is no model. */
export function readModel(
  content: string | Uint8Array,
  location: string,
  limits: Limits,
): ModelledStep[] {
  const { text, root } = parseModel(content, location, limits);
  const isForeign = text.includes(OPERATON_NAMESPACE);
  const [definitions] = childrenOf(root, 'definitions');
  if (!definitions) {
    const reason = 'The file is not a BPMN model: its root element is not "definitions".';
    throw new DocumentError('definition', reason, { location });
  }
  return childrenOf(definitions, 'process').flatMap((process) =>
    stepsIn(process, attribute(process, 'id') ?? '', new Flows(process), isForeign),
  );
}

function stepsIn(
  scope: ModelNode,
  process: string,
  flows: Flows,
  isForeign: boolean,
): ModelledStep[] {
  return elementsIn(scope).flatMap(([element, node]): ModelledStep[] => {
    if (SCOPES.test(element))
      return stepsIn(node, process, flows, isForeign).filter((step) => step.element === 'userTask');
    if (element !== 'userTask' && element !== 'startEvent') return [];
    const fields = readDeclaredFields(node, isForeign);
    const hasAssignment = ASSIGNMENTS.some((name) => attribute(node, name)) || hasPerformer(node);
    const source: FormSource =
      fields.length > 0
        ? { kind: 'fields', fields }
        : { kind: 'none', tested: testedAfter(node, flows) };
    const [id = '', name] = [attribute(node, 'id'), attribute(node, 'name')];
    const [candidates, form] = [candidatesOf(node), referenceIn(node)];
    const opening = element === 'startEvent' ? openingAt(node, scope) : undefined;
    return [{ id, element, process, name, hasAssignment, candidates, form, source, opening }];
  });
}

function hasPerformer(node: ModelNode): boolean {
  return 'humanPerformer' in node || 'potentialOwner' in node;
}

function candidatesOf(node: ModelNode): Party[] | undefined {
  const [assignee, users = '', groups = ''] = ASSIGNMENTS.map((name) => attribute(node, name));
  const hasListener = childrenOf(node, 'extensionElements', 'taskListener').length > 0;
  if (assignee || hasListener || hasPerformer(node) || hasExpression(users + groups))
    return undefined;
  const parties = (ids: string, kind: Party['kind']): Party[] =>
    ids.split(',').flatMap((id) => (id.trim() ? { id: id.trim(), kind } : []));
  return [...parties(users, 'user'), ...parties(groups, 'group')];
}

function referenceIn(node: ModelNode): FormReference {
  const ref = attribute(node, 'formRef');
  if (!ref) return referenceOfKey(attribute(node, 'formKey')?.trim() ?? '');
  const given = attribute(node, 'formRefBinding');
  const binding = given === 'deployment' || given === 'version' ? given : 'latest';
  return { kind: 'reference', ref, binding, version: attribute(node, 'formRefVersion') };
}
