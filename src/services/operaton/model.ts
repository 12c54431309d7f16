import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { decodeBytes } from '../../xml/decode.js';
import { DocumentError, messageOf } from '../../xml/document-error.js';
import { pastLimit, type Limits } from '../../xml/limits.js';
import { wrongKindOfFile } from '../../xml/parse.js';

/** What a BPMN model says of a user task's form. */
export interface ModelledForm {
  readonly key: string | undefined;
  /** It has a form that is given in another way than by a key. */
  readonly hasOther: boolean;
}

type Node = Readonly<Record<string, unknown>>;

const OTHER_FORMS = ['formRef', 'formData', 'formProperty'];

/** Undefined when the model has no user task with this id. */
export function formInModel(
  content: string | Uint8Array,
  taskKey: string,
  location: string,
  limits: Limits,
): ModelledForm | undefined {
  const task = findTask(readModel(content, location, limits), taskKey);
  if (!task) return undefined;
  const key = task['@formKey'];
  const extensions = nodesIn(task.extensionElements);
  const has = (name: string): boolean =>
    `@${name}` in task || extensions.some((each) => name in each);
  return { key: typeof key === 'string' ? key.trim() : undefined, hasOther: OTHER_FORMS.some(has) };
}

function readModel(content: string | Uint8Array, location: string, limits: Limits): Node {
  if (content.length > limits.maxSize)
    throw new DocumentError('limit', pastLimit('The file is larger', 'maxSize', limits), {
      location,
    });
  const text = typeof content === 'string' ? content : decodeBytes(content, location);
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) {
    const { msg, line } = verdict.err;
    throw wrongKindOfFile(text, location) ?? new DocumentError('syntax', msg, { location, line });
  }
  const parser = new XMLParser({
    ...{ ignoreAttributes: false, attributeNamePrefix: '@', removeNSPrefix: true },
    ...{ parseTagValue: false, htmlEntities: true, maxNestedTags: limits.maxDepth },
  });
  try {
    return parser.parse(text) as Node;
  } catch (error) {
    throw new DocumentError('syntax', messageOf(error), { location });
  }
}

function findTask(node: Node, id: string): Node | undefined {
  const own = nodesIn(node.userTask).find((task) => task['@id'] === id);
  return (
    own ??
    Object.values(node)
      .flatMap(nodesIn)
      .map((child) => findTask(child, id))
      .find(Boolean)
  );
}

/** The parser gives one element as an object, several as an array, and one with only text as that. */
function nodesIn(value: unknown): Node[] {
  return [value].flat().filter((each): each is Node => typeof each === 'object' && each !== null);
}
