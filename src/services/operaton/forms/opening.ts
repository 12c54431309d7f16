import type { Party } from '../../../task/task.js';
import { hasExpression } from './expressions/parse-juel.js';
import { attribute, childrenOf, elementsIn, textIn, type ModelNode } from './model-tree.js';

/** What a model says about starting its process by hand. */
export interface Opening {
  readonly candidates: readonly Party[];
  /** The variables into which the engine puts whoever has signed in to it. */
  readonly initiators: readonly string[];
  /** The id of the form field that holds the business key. */
  readonly businessKey: string | undefined;
}

const POTENTIAL_STARTERS = [
  'extensionElements',
  'potentialStarter',
  'resourceAssignmentExpression',
  'formalExpression',
];

/** Undefined unless the engine begins at this event when it is told to start the process. */
export function openingAt(event: ModelNode, process: ModelNode): Opening | undefined {
  const events = childrenOf(process, 'startEvent');
  if (event !== (events.length === 1 ? events[0] : events.find(needsNoTrigger))) return undefined;
  const [formData = {}] = childrenOf(event, 'extensionElements', 'formData');
  return {
    candidates: startersOf(process),
    initiators: events.flatMap((each) => attribute(each, 'initiator') || []),
    businessKey: attribute(formData, 'businessKey') || undefined,
  };
}

function needsNoTrigger(event: ModelNode): boolean {
  return elementsIn(event).every(([name]) => !/^(?!timer)\w+EventDefinition$/.test(name));
}

/** The engine does not work out an expression here either, so one stands for nobody. */
function startersOf(process: ModelNode): Party[] {
  const entries = (list = ''): string[] =>
    list.split(',').flatMap((each) => (hasExpression(each) ? [] : each.trim() || []));
  const listed = (name: string, kind: Party['kind']): Party[] =>
    entries(attribute(process, name)).map((id) => ({ id, kind }));
  const potential = childrenOf(process, ...POTENTIAL_STARTERS)
    .flatMap((each) => entries(textIn(each)))
    .map((entry): Party => {
      const [, kind, id = entry] = /^(user|group)\((.*)\)$/.exec(entry) ?? [];
      return { id: id.trim(), kind: kind === 'user' ? kind : 'group' };
    });
  return [
    ...listed('candidateStarterUsers', 'user'),
    ...listed('candidateStarterGroups', 'group'),
    ...potential,
  ];
}
