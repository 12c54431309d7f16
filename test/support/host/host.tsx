import { createRegistry, HumanTaskForm } from 'human-task-form';
import { createMemoryTaskService } from 'human-task-form/memory';
import 'human-task-form/styles.css';
import { createRoot } from 'react-dom/client';
import { findItem } from '../../../src/payload/paths/locate.js';
import { Route } from '../../../src/payload/paths/route.js';
import { sampleValue } from '../sample-value.js';

const root = createRoot(document.getElementById('app'));
let service;
let payloadRoot;

const bytesOf = (base64) => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));

// Never matches. It only lets a test ask which values an item's type would take.
const spy = {
  widget: () => null,
  when: (item) => {
    payloadRoot = item.ancestors.at(-1) ?? item;
    return false;
  },
};

Object.assign(window, {
  host: {
    async mount({ files, urls = {}, definition, payload, props, saves = [], attachments = [] }) {
      const read = async (location) => {
        const base64 = files[urls[location] ?? location];
        if (base64 === undefined) throw new Error('no such file');
        return bytesOf(base64);
      };
      service = createMemoryTaskService({
        user: 'ann',
        read,
        tasks: [{ id: '1', definition, payload, assignee: 'ann' }],
      });
      for (const saved of saves) {
        const { version } = await service.getTask('1');
        await service.saveTask('1', { payload: saved, version });
      }
      for (const { name, type, base64 } of attachments)
        await service.addAttachment('1', { name, content: new Blob([bytesOf(base64)], { type }) });
      root.render(
        <HumanTaskForm taskId="1" service={service} registry={createRegistry([spy])} {...props} />,
      );
    },
    task: () => service.getTask('1'),
    // An empty list offers a row that joins the payload only once it is typed in.
    sample: (path) => sampleValue(findItem(payloadRoot, path) ?? new Route(payloadRoot, path).end),
  },
});
