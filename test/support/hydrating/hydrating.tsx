import { PayloadField, PayloadForm } from 'human-task-form';
import { loadSchema } from 'human-task-form/core';
import 'human-task-form/styles.css';
import { createRoot, hydrateRoot } from 'react-dom/client';

Object.assign(window, {
  /** Takes over markup from a server. The mark on the form stays only if React keeps that markup. */
  async hydrate({ html, xsd, props }) {
    const schema = await loadSchema('main.xsd', { read: async () => xsd });
    const app = Object.assign(document.getElementById('app'), { innerHTML: html });
    app.querySelector('form').dataset.fromServer = '';
    hydrateRoot(app, <PayloadForm schema={schema} {...props} onSubmit={() => undefined} />);
  },

  /** Draws a form inside a host's own, and keeps what each of the two hears. */
  async nest({ xsd, xml, as, paths }) {
    const schema = await loadSchema('main.xsd', { read: async () => xsd });
    const heard = (window.heard = []);
    createRoot(document.getElementById('app')).render(
      <form onSubmit={() => heard.push('host')}>
        <PayloadForm {...{ schema, xml, as }} onSubmit={(sent) => heard.push(sent)}>
          {paths && (
            <div ref={(row) => row?.style.setProperty('display', 'flex')}>
              {paths.map((path) => (
                <PayloadField key={path} path={path} />
              ))}
            </div>
          )}
        </PayloadForm>
      </form>,
    );
  },
});
