import { fireEvent, screen, within } from '@testing-library/react';
import { mui } from 'human-task-form/mui';
import { describe, expect, test, vi } from 'vitest';
import { at, control, renderForm } from '../support/render-form.js';
import { el, OPTIONAL } from '../support/schemas.js';
import { globals, widgetCases } from './cases.js';

const cases = [
  ...widgetCases.map((each) => ({ ...each, set: 'built-in', settings: {} })),
  ...widgetCases.map((each) => ({ ...each, set: 'Material UI', settings: mui })),
];

describe.each(cases)(
  'the $set widget for $type',
  ({ settings, type, tag, loaded, reads, entered, pasted, sent }) => {
    const xml = `<r><v>${loaded}</v></r>`;
    const show = (text, props?) =>
      renderForm(el('v', type), text, { globals, ...settings, ...props });

    test('is labelled, and changes nothing when it is only visited', async () => {
      const onChange = vi.fn();
      const form = await show(xml, { onChange });
      expect(at('v').querySelector(tag)).not.toBeNull();
      expect(at('v')).toContainElement(screen.getByLabelText('V'));
      await form.user.tab();
      await form.user.tab();
      expect(await form.submit()).toBe(xml);
      expect(onChange).not.toHaveBeenCalled();
    });

    test('writes XML text', async () => {
      const form = await show(xml);
      if (entered) fireEvent.change(control('v'), { target: { value: entered } });
      else fireEvent.click(control('v'));
      expect(await form.submit()).toBe(`<r><v>${sent}</v></r>`);
    });

    test('takes a paste', async () => {
      const form = await show(xml);
      control('v').focus();
      control('v').select?.();
      await form.user.paste(pasted);
      expect(await form.submit()).toBe(`<r><v>${sent}</v></r>`);
    });

    test('is a readable value when read-only, and is still sent', async () => {
      const form = await show(xml, { readOnly: ['v'] });
      expect(control('v')).toBeNull();
      expect(at('v')).toHaveAttribute('data-readonly');
      expect(within(at('v')).getByText(reads)).toBeVisible();
      expect(within(at('v')).getByText(reads).closest('[translate=no]')).not.toBeNull();
      expect(await form.submit()).toBe(xml);
    });

    test('stays out of the payload while optional and untouched', async () => {
      const form = await renderForm(el('v', type, OPTIONAL), '<r/>', { globals, ...settings });
      expect(await form.submit()).toBe('<r/>');
    });
  },
);
