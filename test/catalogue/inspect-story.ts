import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { AXE_OPTIONS } from '../../.storybook/axe-options.js';
import type { Tab } from './catalogue.js';

/** The addon's own run of axe is turned off, as two cannot run at once. */
export const BLANK_CANVAS = '/iframe.html?globals=a11y.manual:!true';

const FAILURES = [
  'storyMissing',
  'storyErrored',
  'storyThrewException',
  'playFunctionThrewException',
  'unhandledErrorsWhilePlaying',
];

/** Asks for a story as the sidebar does, which spares a page load. Gives what its play threw. */
export async function play(page: Page, storyId: string, globals = {}): Promise<string[]> {
  await page.waitForFunction(() => window.__STORYBOOK_PREVIEW__?.storyStoreValue);
  return page.evaluate(
    async ({ storyId, globals, events }) => {
      const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
      const preview = window.__STORYBOOK_PREVIEW__;
      preview.storyStoreValue.userGlobals.update(globals);
      const failures = [];
      const note = (error) => failures.push(error?.message ?? JSON.stringify(error));
      for (const event of events) channel.on(event, note);
      const { status } = await new Promise((resolve) => {
        const listen = (result) => {
          if (result.storyId !== storyId) return;
          channel.off('storyFinished', listen);
          resolve(result);
        };
        channel.on('storyFinished', listen);
        channel.emit('setCurrentStory', { storyId, viewMode: 'story' });
      });
      for (const event of events) channel.off(event, note);
      return status === 'success' || failures.length > 0 ? failures : [`It ended in ${status}.`];
    },
    { storyId, globals, events: FAILURES },
  );
}

/** As the toolbar does. The story keeps the state that its play left it in. */
export async function setGlobals(page: Page, globals: object): Promise<void> {
  await page.evaluate(
    (globals) =>
      new Promise((resolve) => {
        const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
        channel.once('storyFinished', () => resolve(undefined));
        channel.emit('updateGlobals', { globals });
      }),
    globals,
  );
}

export interface Findings {
  readonly play: string[];
  readonly logged: string[];
  readonly light: string[];
  readonly dark: string[];
}

export const NO_FINDINGS: Findings = { play: [], logged: [], light: [], dark: [] };

export async function inspectStory({ page, errors }: Tab, id: string): Promise<Findings> {
  const failures = await play(page, id, { theme: 'light', locale: 'en' });
  const light = await violationsNow(page);
  await setGlobals(page, { theme: 'dark' });
  const dark = await violationsNow(page);
  return { play: failures, logged: errors.splice(0), light, dark };
}

async function violationsNow(page: Page): Promise<string[]> {
  // Once for a page, and under a name that the addon's own copy does not replace.
  if (!(await page.evaluate(() => 'checker' in window)))
    await page.evaluate(`${axe.source}; void (window.checker = window.axe)`);
  // Halfway through a transition, a colour is neither theme's.
  await page.evaluate(() => {
    for (const each of document.getAnimations())
      if (each.effect.getComputedTiming().endTime < Infinity) each.finish();
  });
  // A control that is half under a sticky bar, as the page happens to be scrolled, is not too small.
  await page.evaluate(() => {
    for (const each of document.querySelectorAll('.htf *'))
      if (getComputedStyle(each).position === 'sticky')
        Object.assign(each.style, { position: 'relative', inset: 'auto' });
  });
  return page.evaluate(async (options) => {
    const { violations } = await window.checker.run({
      ...options,
      preload: false,
      resultTypes: ['violations'],
    });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  }, AXE_OPTIONS);
}
