import { describe, expect, test } from 'vitest';
import { el, OPTIONAL } from '../support/schemas.js';
import { globals, widgetCases } from '../widgets/cases.js';
import { controlAt, fieldAt, withBrowser } from './stage/tab.js';

const { openForm } = withBrowser();

describe.each(widgetCases)(
  'the widget for $type',
  ({ type, tag, loaded, reads, entered, keys = entered, pasted, sent }) => {
    const names = ['visited', 'typed', 'pasted', 'locked'];
    const xml = (values) =>
      `<r>${names.map((name) => `<${name}>${values[name] ?? loaded}</${name}>`).join('')}</r>`;

    test('is labelled, takes keys and a paste, reads when read-only, and changes nothing when only visited', async () => {
      const particles = names.map((name) => el(name, type)).join('') + el('absent', type, OPTIONAL);
      const tab = await openForm(particles, xml({}), {
        globals,
        definition: { readOnly: ['locked'] },
      });
      expect(await tab.page.$(`${fieldAt('visited')} ${tag}`)).not.toBeNull();
      const label = await tab.page.$eval(controlAt('visited'), (control) => {
        const named =
          control.closest('[role=group][aria-labelledby]:not(:has([data-path]))') ?? control;
        return document.getElementById(named.getAttribute('aria-labelledby')).textContent;
      });
      expect(label).toBe('Visited');
      expect(await tab.page.$(controlAt('locked'))).toBeNull();
      expect(await tab.textOf(fieldAt('locked'))).toContain(reads);

      for (const path of ['visited', 'absent']) {
        await tab.enter(path);
        await tab.press('Tab');
      }
      await tab.retype('typed', keys ?? ' ');
      await tab.paste('pasted', pasted);
      expect(await tab.submit()).toBe(xml({ typed: sent, pasted: sent }));
    });
  },
);
