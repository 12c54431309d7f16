import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { orderService, saveAs } from '../support/order-task.js';
import { control } from '../support/render-form.js';
import { region, renderTask } from '../support/render-task.js';
import { translatePage } from '../support/translate-page.js';

const noting = (text) => (xml) => xml.replace(/<note\/>|<note>.*<\/note>/, `<note>${text}</note>`);

test('on a translated page, a conflict shows the latest values, which are not for translating', async () => {
  const { service, user, refetch } = await renderTask(orderService());
  await user.type(control('note'), 'mine');
  await saveAs(service, 'olga', noting('first'));
  await refetch();
  expect(await screen.findByText('first')).toHaveAttribute('translate', 'no');

  translatePage();
  await saveAs(service, 'olga', noting('second'));
  await refetch();
  await screen.findByText('second');
  expect(region('status')).not.toHaveTextContent('first');
});
