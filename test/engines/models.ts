export const xml = (value) => ({ type: 'Xml', value });
export const claim = (note = 'first', amount = '3.10') =>
  `<claim><amount>${amount}</amount><note>${note}</note></claim>`;

export const xsd = (content) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${content}</xs:schema>`;

export const CLAIM_XSD = xsd(`<xs:element name="claim"><xs:complexType><xs:sequence>
  <xs:element name="amount" type="xs:decimal"/>
  <xs:element name="note" type="xs:string"/>
</xs:sequence></xs:complexType></xs:element>`);

export const FORM = 'c:formKey="human-task-form:task.json"';

export const userTask = (id, attributes = `${FORM} c:assignee="ann"`, content = '') =>
  `<userTask id="${id}" ${attributes}>${content}</userTask>`;

/** The elements, joined one after another from a start event to an end event. */
export function inSequence(name, ...elements) {
  const all = [`<startEvent id="${name}Start"/>`, ...elements, `<endEvent id="${name}End"/>`];
  const ids = all.map((element) => /id="(\w+)"/.exec(element)[1]);
  const flows = ids
    .slice(1)
    .map((id, at) => `<sequenceFlow id="to_${id}" sourceRef="${ids[at]}" targetRef="${id}"/>`);
  return [...all, ...flows].join('\n');
}

export function model(content) {
  return `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"
    xmlns:c="http://camunda.org/schema/1.0/bpmn" targetNamespace="urn:claims">
  <process id="claims" name="Claims" isExecutable="true" c:historyTimeToLive="1">${content}</process>
</definitions>`;
}

export function definition(more = {}) {
  return JSON.stringify({
    version: 1,
    outcomes: ['APPROVE', 'REJECT'],
    schema: 'claim.xsd',
    ...more,
  });
}

export const string = (value) => ({ type: 'String', value });

/** A task for ann with this form key. */
export const keyed = (key, id = 'a') => userTask(id, `c:formKey="${key}" c:assignee="ann"`);

/** A task for ann with these `camunda:formField`s. */
export const withFields = (fields, id = 'a') =>
  userTask(
    id,
    'c:assignee="ann"',
    `<extensionElements><c:formData>${fields}</c:formData></extensionElements>`,
  );

export const camundaForm = (id, ...components) =>
  JSON.stringify({ id, type: 'default', schemaVersion: 16, components });

export const textField = (key) => ({ type: 'textfield', id: `Field_${key}`, key, label: key });

export const htmlForm = (name, type = 'String', more = '') =>
  `<form><label for="f">${name}</label>
    <input id="f" cam-variable-name="${name}" cam-variable-type="${type}" ${more}></form>`;

/** A `read` over these files. */
export const reader = (files) => async (location) => files[location];
