import { createEvent, fireEvent } from '@testing-library/react';
import { expect, test } from 'vitest';
import {
  amount,
  button,
  opener,
  outcome,
  queueService,
  renderWorkspace,
  shows,
} from '../../support/render-workspace.js';

// Each gives whether the browser would go on to press the button.
const click = (detail) => fireEvent.click(outcome('APPROVE'), { detail });

/** Safari counts every tap as a first. */
function tap(timeStamp, clientX = 0) {
  const event = createEvent.pointerDown(outcome('APPROVE'), { pointerType: 'touch', clientX });
  fireEvent(outcome('APPROVE'), Object.defineProperty(event, 'timeStamp', { value: timeStamp }));
  return click(1);
}

function enter(repeat) {
  return fireEvent.keyDown(outcome('APPROVE'), { key: 'Enter', repeat }) && click(0);
}

test.each([
  ['a double click', () => click(1), () => click(2), () => click(1)],
  ['a double tap', () => tap(1000), () => tap(1200), () => tap(1250, 200)],
  ['a held key', () => enter(false), () => enter(true), () => enter(false)],
])(
  'the rest of %s is dropped on the next task, and a new press counts at once',
  async (_, first, rest, anew) => {
    const service = queueService(3);
    await renderWorkspace({ service, taskId: '1' });
    first();
    await shows(2);
    expect(rest()).toBe(false);
    expect(outcome('APPROVE')).not.toHaveAttribute('aria-disabled');
    anew();
    await shows(3);
  },
);

test('the second click on a button that closes a dialog does not reach the outcome behind it', async () => {
  const { user } = await renderWorkspace({ service: queueService(2), taskId: '1' });
  await user.type(amount(), '1');
  await user.click(opener(2));
  fireEvent.click(button('Stay'), { detail: 1 });
  expect(click(2)).toBe(false);
  click(1);
  await shows(2);
});
