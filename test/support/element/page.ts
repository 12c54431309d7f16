import { createTestTask } from 'human-task-form/testing';
import xml from '../../package/hosts/order.xml?raw';
import xsd from '../../package/hosts/order.xsd?raw';

const events = [];
for (const name of ['complete', 'action', 'dirtychange'])
  addEventListener(name, ({ type, detail }) => events.push([type, detail]));

Object.assign(window, {
  events,
  define: () => import('human-task-form/element').then(() => undefined),
  beHostile: () => import('./hostile.css').then(() => undefined),
  /** Puts an element with a task of its own in a place on the page. */
  add(place, properties) {
    const element = document.createElement('human-task-form');
    Object.assign(element, createTestTask({ xsd, xml }), properties);
    document.getElementById(place).append(element);
    window[`${place}Form`] = element;
  },
});
