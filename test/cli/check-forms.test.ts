import { expect, test } from 'vitest';
import { run } from '../../src/cli/run.js';
import { bpmn } from '../services/forms/open-form.js';
import { project } from './project.js';

const REVIEW = JSON.stringify({
  id: 'review',
  components: [
    { type: 'text', text: '# Review' },
    { type: 'select', key: 'approver', valuesKey: 'approvers', validate: { required: true } },
    { type: 'number', key: 'amount', label: 'Amount', readonly: '=matches(approver, "a")' },
  ],
});

test('a model is reported task by task, and one bad form does not stop the others', async () => {
  const at = project({
    'resources/bpmn/model.bpmn': bpmn(`<startEvent id="start"/>
      <userTask id="a" name="Review" c:formRef="review"/>
      <userTask id="b" c:formKey="embedded:app:forms/b.html"/>
      <userTask id="c" c:formKey="camunda-forms:deployment:bad.form"/>
      <userTask id="d" c:formKey="review.jsf"/>
      <userTask id="e" c:formKey="human-task-form:e.json"/>
      <userTask id="f"/>`),
    'resources/bpmn/e.json': '{"version":1,"outcomes":["OK"],"variables":{"n":"Long"}}',
    'resources/forms/any-name.form': REVIEW,
    'resources/static/forms/b.html': '<form><script>x()</script></form>',
    'resources/bad.form': '{"components":[{}]}',
  });
  const { code, stdout } = await run(['check', at('resources/bpmn/model.bpmn')]);
  expect([code, stdout.replaceAll(at(), '')]).toMatchInlineSnapshot(`
    [
      1,
      "Task a (Review): the Camunda form review
      PATH      WIDGET       TYPE     NOTES
      _note-1   (note)       string   read-only
      approver  enumeration  string   required
      amount    decimal      decimal  read-only
      warning: “Amount” is read-only, because this cannot be worked out here: matches(approver, "a")

    Task b: embedded:app:forms/b.html
      notice: The form runs a script. The task opens with no outcome, unless the host gives it a definition.

    Task c: camunda-forms:deployment:bad.form
      /resources/bad.form: error: components[0] has no "type".

    Task d: review.jsf
      notice: The form key is the host's own. The task opens with no outcome, unless the host gives it a definition.

    Task e: human-task-form:e.json
      PATH  WIDGET   TYPE  NOTES
      n     integer  long

    Task f: no form, so it shows its variables

    6 forms, 3 shown, 1 error, 2 notices, 1 warning
    ",
    ]
  `);
});

test('a form is checked alone, and against the variables of a task if they are given', async () => {
  const at = project({
    'a.form': REVIEW,
    'v.json': '{"amount":{"type":"Long","value":9007199254740993}}',
  });
  const { code, stdout } = await run(['check', at('a.form'), at('v.json'), '--json']);
  const [{ items, faults }] = JSON.parse(stdout).tasks;
  expect([code, items.at(-1).value]).toEqual([0, '9007199254740993']);
  expect(faults.map((each) => each.code)).toEqual(['settingIgnored', 'fieldLocked']);
});

test.each([
  [['check', 'a.bpmn'], 3, /a\.bpmn, line 1: /],
  [['check', 'a.form', 'a.form'], 3, /a\.form: Variables must be like/],
  [['check', 'a.form', '--all'], 2, /--all is not an option for a model/],
  [['types', 'a.form'], 2, /types takes no model/],
])('%j fails with its cause', async ([command, ...rest], code, message) => {
  const at = project({ 'a.bpmn': '<definitions>', 'a.form': REVIEW });
  const result = await run([
    command,
    ...rest.map((each) => (each.startsWith('-') ? each : at(each))),
  ]);
  expect(result).toEqual({ code, stderr: expect.stringMatching(message) });
});

test("a start form's control for the business key is a field", async () => {
  const at = project({
    'model.bpmn': bpmn('<startEvent id="start" c:formKey="embedded:deployment:a.html"/>'),
    'a.html': '<form><input type="text" cam-business-key></form>',
  });
  const { stdout } = await run(['check', at('model.bpmn'), '--json']);
  expect(JSON.parse(stdout).tasks).toMatchObject([
    { items: [{ path: 'businessKey' }], faults: [] },
  ]);
});
