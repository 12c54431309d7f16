import { HumanTaskForm, TaskInbox } from 'human-task-form';
import { createMemoryTaskService } from 'human-task-form/memory';
import 'human-task-form/styles.css';
import { createRoot } from 'react-dom/client';
import { rules } from '../../../stories/tasks/demo-host.js';
import { createDemoService } from '../../../stories/tasks/demo-tasks.js';

/** What reached the host that was meant for the form alone. */
const heard = [];
let service;

function serviceFor({ files, urls = {}, definition, payload }) {
  const read = async (location) =>
    Uint8Array.from(atob(files[urls[location] ?? location]), (each) => each.charCodeAt(0));
  const tasks = [{ id: '1', definition, payload, assignee: 'ann' }];
  return createMemoryTaskService({ user: 'ann', read, tasks });
}

const styleSheet = () => document.querySelector('link[rel=stylesheet]').cloneNode();

/** Each puts an element into the one before, and gives the place for the next. */
const AROUND = {
  shadow(outer) {
    const shadow = outer.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    shadow.append(styleSheet());
    return shadow.appendChild(document.createElement('div'));
  },
  dialog(outer) {
    const dialog = outer.appendChild(document.createElement('dialog'));
    dialog.id = 'host-dialog';
    for (const type of ['cancel', 'close']) dialog.addEventListener(type, () => heard.push(type));
    dialog.showModal();
    return dialog;
  },
  pane(outer) {
    const pane = outer.appendChild(document.createElement('div'));
    Object.assign(pane.style, { height: '420px', maxWidth: '320px', overflow: 'auto' });
    return pane;
  },
};

// Script-made dialogs hear Escape as it bubbles or, like Radix, on its way down.
for (const capture of [true, false])
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && heard.push(key), capture);

Object.assign(window, {
  host: {
    heard,
    task: () => service.getTask('1'),
    async mount({ demo, around = [], material, hasInbox, props, ...task }) {
      service = demo ? createDemoService() : serviceFor(task);
      const note = ({ type }) => heard.push(`React ${type}`);
      const page = (
        <div {...{ onCancel: note, onClose: note, onToggle: note }}>
          {hasInbox && <TaskInbox service={service} selectedId={demo} pageSize={3} />}
          <HumanTaskForm taskId={demo ?? '1'} {...{ service, ...(demo && { rules }), ...props }} />
        </div>
      );
      const app = material ? (await import('./material.js')).inMaterial(page, material) : page;
      const place = around.reduce((at, name) => AROUND[name](at), document.getElementById('app'));
      createRoot(place).render(app);
    },
  },
});
