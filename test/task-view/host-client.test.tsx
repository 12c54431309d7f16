import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { HumanTaskForm, TaskInbox } from 'human-task-form';
import { expect, test, vi } from 'vitest';
import { orderService } from '../support/order-task.js';
import { button, control } from '../support/render-form.js';

const serviceWithRecords = () =>
  orderService({ title: 'Paper', comments: [{ author: 'carol', text: 'Urgent' }] });

function renderUnder(defaultOptions, service) {
  return render(
    <QueryClientProvider client={new QueryClient({ defaultOptions })}>
      <nav>
        <TaskInbox service={service} />
      </nav>
      <HumanTaskForm taskId="1" service={service} />
    </QueryClientProvider>,
  );
}

test.each([
  ['enabled', { enabled: false }],
  ['select', { select: (answer) => answer.body.items }],
  ['initialData', { initialData: { body: [] }, refetchOnMount: false }],
  ['placeholderData', { placeholderData: 'soon' }],
  ['queryKeyHashFn', { queryKeyHashFn: ([first]) => first }],
  ['persister', { persister: async () => 'stored' }],
  ['notifyOnChangeProps', { notifyOnChangeProps: [] }],
  ['structuralSharing', { structuralSharing: (old) => old ?? {} }],
  ['subscribed', { subscribed: false }],
])(
  "the form, its comments and the inbox load whatever the host's default %s",
  async (_, queries) => {
    renderUnder({ queries }, serviceWithRecords());
    await screen.findByText('Urgent');
    expect(control('line[2]/sku')).toHaveValue('B');
    expect(screen.getByRole('navigation')).toHaveTextContent('Paper');
  },
);

test("the host's defaults for mutations do not hear of a removed file", async () => {
  const service = serviceWithRecords();
  await service.addAttachment('1', { name: 'Offer', url: 'https://example.com/' });
  const heard = vi.fn();
  renderUnder({ mutations: { onMutate: heard, onSuccess: heard, onSettled: heard } }, service);
  await userEvent.click(await screen.findByRole('button', { name: 'Remove Offer' }));
  await userEvent.click(document.querySelector('dialog .htf-primary') ?? button('Remove'));
  await expect.poll(() => service.getAttachments('1')).toEqual([]);
  expect(heard).not.toHaveBeenCalled();
});
