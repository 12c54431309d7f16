import { parseJuel } from './expressions/parse-juel.js';
import { attempt, type Syntax } from './expressions/syntax.js';
import { attribute, childrenOf, elementsIn, textIn, type ModelNode } from './model-tree.js';

export interface Way {
  readonly name: string | undefined;
  readonly test: Syntax | undefined;
  readonly isDefault: boolean;
  /** The step from which the process goes on, unless it first does some work. */
  readonly next: ModelNode | undefined;
}

export const SCOPES = /^(?:subProcess|transaction|adHocSubProcess)$/;
/** Nothing happens at these that could set a variable. */
const PASSED =
  /^(?:(?:exclusive|inclusive|parallel)Gateway|task|manualTask|intermediateThrowEvent)$/;

/** The sequence flows of a process and its subprocesses. */
export class Flows {
  /** For the id of a step that does no work: the step whose flows are taken after it. */
  readonly #passed = new Map<string | undefined, ModelNode>();
  readonly #outgoing = new Map<string | undefined, ModelNode[]>();

  constructor(process: ModelNode) {
    this.#read(process);
  }

  waysFrom(node: ModelNode): Way[] {
    return (this.#outgoing.get(attribute(node, 'id')) ?? []).map((flow) => {
      const isDefault = attribute(node, 'default') === (attribute(flow, 'id') ?? '');
      const test = isDefault ? undefined : expressionIn(childrenOf(flow, 'conditionExpression')[0]);
      const next = this.#passed.get(attribute(flow, 'targetRef'));
      return { name: attribute(flow, 'name'), test, isDefault, next };
    });
  }

  #read(scope: ModelNode): void {
    for (const [element, node] of elementsIn(scope)) {
      const source = attribute(node, 'sourceRef');
      if (element === 'sequenceFlow')
        this.#outgoing.set(source, [...(this.#outgoing.get(source) ?? []), node]);
      if (SCOPES.test(element)) this.#read(node);
      const next = passedTo(element, node, scope);
      if (next && outputsOf(node).size + outputsOf(next).size === 0)
        this.#passed.set(attribute(node, 'id') ?? '', next);
    }
  }
}

/** The variables that a step's output mapping sets, each with its expression. */
export function outputsOf(node: ModelNode): Map<string | undefined, Syntax | undefined> {
  const outputs = childrenOf(node, 'extensionElements', 'inputOutput', 'outputParameter');
  return new Map(outputs.map((each) => [attribute(each, 'name'), expressionIn(each)]));
}

export function expressionIn(node: ModelNode | undefined): Syntax | undefined {
  const text = node && textIn(node);
  if (!text) return undefined;
  // A script names its variables as an expression does, if it is simple.
  const script = text.replace(/([=!]=)=/g, '$1').replace(/^return\b|;$/g, '');
  return attempt(() => parseJuel(attribute(node, 'language') ? `\${${script}}` : text));
}

function passedTo(element: string, node: ModelNode, scope: ModelNode): ModelNode | undefined {
  if (element === 'endEvent') {
    const isPlain = Object.keys(node).every((name) => !/^(?!terminate).*Definition$/.test(name));
    return isPlain ? scope : undefined;
  }
  if (!PASSED.test(element) || 'messageEventDefinition' in node) return undefined;
  const link = linkOf(node);
  if (link === undefined) return node;
  return childrenOf(scope, 'intermediateCatchEvent').find((each) => linkOf(each) === link);
}

function linkOf(event: ModelNode): string | undefined {
  const [definition] = childrenOf(event, 'linkEventDefinition');
  return definition && attribute(definition, 'name');
}
