import { act } from '@testing-library/react';
import { PayloadForm } from 'human-task-form';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test } from 'vitest';
import { control } from '../support/render-form.js';
import { el, schemaOf } from '../support/schemas.js';
import { globals, widgetCases } from './cases.js';

// On a reload, Firefox puts what had been entered back into the server's markup, with no event.
test.each(widgetCases)(
  'an $type that the browser changed before hydration shows the value that would be sent',
  async ({ type, loaded, entered }) => {
    const schema = await schemaOf(el('v', type), { globals });
    const form = <PayloadForm schema={schema} xml={`<r><v>${loaded}</v></r>`} locale="en-US" />;
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(form);
    const shown = () => [control('v').value, control('v').checked];
    const before = shown();
    if (entered) control('v').value = entered;
    else control('v').checked = !control('v').checked;

    const root = await act(async () => hydrateRoot(container, form));
    onTestFinished(() => {
      act(() => root.unmount());
      container.remove();
    });
    expect(shown()).toEqual(before);
  },
);
