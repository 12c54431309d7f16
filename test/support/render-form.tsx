import { render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { PayloadForm } from 'human-task-form';
import { StrictMode } from 'react';
import { compact, schemaOf } from './schemas.js';

export const at = (path) => document.querySelector<HTMLElement>(`[data-path="${path}"]`);
export const control = (path) =>
  at(path).querySelector<HTMLInputElement>('input, select, textarea');
export const button = (name, path?) =>
  (path ? within(at(path)) : screen).getByRole('button', { name });

export async function renderForm(particles, xml?, { attributes, globals, ...props } = {}) {
  const schema = await schemaOf(particles, { attributes, globals });
  const user = userEvent.setup();
  let sent;
  const view = render(
    <StrictMode>
      <PayloadForm
        schema={schema}
        xml={xml}
        root={{ element: 'r' }}
        onSubmit={(text) => (sent = text)}
        {...props}
      />
    </StrictMode>,
  );
  return {
    ...view,
    user,
    async retype(path, text) {
      await user.clear(control(path));
      if (text) await user.type(control(path), text);
    },
    /** The XML that was sent, or undefined when the form refused. */
    async submit() {
      sent = undefined;
      await user.click(document.querySelector('[type=submit]'));
      return sent && compact(sent);
    },
  };
}
