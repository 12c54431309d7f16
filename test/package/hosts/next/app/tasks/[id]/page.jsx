import { defineRules, HumanTaskForm } from 'human-task-form';

// This is a server component, and may still call defineRules.
const rules = defineRules({
  rules: [{ path: 'line[*]/quantity', check: '. <= 30', message: 'Too many' }],
});

export default async function Page({ params }) {
  return <HumanTaskForm taskId={(await params).id} rules={rules} />;
}
