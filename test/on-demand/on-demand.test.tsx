import { act, fireEvent, render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { withPartsAtHand } from '../../at-hand.js';
import { OnDemand } from '../../src/components/on-demand.js';
import { useIdleFetch } from '../../src/form/long/use-idle-fetch.js';
import { translator } from '../../src/i18n/messages.js';
import * as absent from '../../src/on-demand/absent.js';
import { onDemand, onlyIfNeeded } from '../../src/on-demand/on-demand.js';

const t = translator({}, 'en', []);
const code = { Greeting: () => <p>Hello</p> };
const failingOnce = () =>
  vi.fn().mockRejectedValueOnce(new TypeError('Failed to fetch')).mockResolvedValue(code);
const page = (part, more = {}) => (
  <div className="htf">
    <input aria-label="Name" />
    <OnDemand part={part} t={t} meanwhile={<p>Soon</p>} {...more}>
      {({ Greeting }) => <Greeting />}
    </OnDemand>
  </div>
);

test('a part that fails to come can be tried again, and what was typed stays', async () => {
  render(page(onlyIfNeeded(failingOnce(), absent)));
  expect(screen.getByText('Soon')).toBeVisible();
  fireEvent.change(screen.getByLabelText('Name'), { target: { value: 'Ada' } });
  expect(await screen.findByRole('alert')).toHaveTextContent('could not be loaded');
  fireEvent.click(screen.getByRole('button', { name: 'Try again' }));
  expect(await screen.findByText('Hello')).toBeVisible();
  expect(screen.getByLabelText('Name')).toHaveValue('Ada');
});

test('a dialog that fails to come says so in a dialog, which can be closed', async () => {
  const onClose = vi.fn();
  render(page(onlyIfNeeded(failingOnce()), { onClose }));
  expect(await screen.findByRole('dialog', { name: /could not be loaded/ })).toBeVisible();
  fireEvent.click(screen.getByRole('button', { name: 'Cancel' }));
  expect(onClose).toHaveBeenCalledOnce();
});

test('a part that is at hand is drawn at once, but not by a server', () => {
  const fetch = vi.fn();
  const part = onlyIfNeeded(fetch, code);
  render(page(part));
  expect(screen.getByText('Hello')).toBeVisible();
  expect(renderToString(page(part))).toContain('Soon');
  expect(fetch).not.toHaveBeenCalled();
});

test('an idle page fetches the expected parts, and again when the network is back', async () => {
  const [fetch, rare] = [failingOnce(), vi.fn()];
  const part = onDemand(fetch);
  onlyIfNeeded(rare);
  const FirstScreen = () => useIdleFetch();
  render(<FirstScreen />);
  expect(fetch).not.toHaveBeenCalled();
  await expect.poll(() => part.hasFailed).toBe(true);
  await act(async () => dispatchEvent(new Event('online')));
  expect(part.module).toBe(code);
  expect(rare).not.toHaveBeenCalled();
});

test('the build finds a call on one line or on several, and moves no line', () => {
  const source = `const a = onDemand(() => import('./a.js'));
const b = onlyIfNeeded(
  () => import('../b.js'),
);`;
  expect(withPartsAtHand(source, (path) => `#${path}`)).toBe(
    `const a = onDemand(() => import('./a.js'), atHand0);
const b = onlyIfNeeded(
  () => import('../b.js'), atHand1
);
import * as atHand0 from '#./a.js';
import * as atHand1 from '#../b.js';
`,
  );
});
