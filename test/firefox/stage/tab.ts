import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from 'puppeteer-core';
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';
import { compact, rootXsd } from '../../support/schemas.js';
import { launchers } from './browsers.js';

/** A workspace goes on to the next task, and reports on this one. */
const COMPLETED =
  '[data-state="COMPLETED"]:not([data-task] *, [data-task]), [data-region=report][data-filled]';

export const fieldAt = (path) => `[data-path="${path}"]`;
export const controlAt = (path) => `${fieldAt(path)} :is(input, select, textarea)`;

/** A page, and what a person does in it with real keys, clicks and the real clipboard. */
export class Tab {
  constructor(readonly page: Page) {}

  async mount({ files, ...task }) {
    const encoded = Object.entries(files).map(([name, content]) => [
      name,
      Buffer.from(content).toString('base64'),
    ]);
    await this.page.evaluate((each) => window.host.mount(each), {
      ...task,
      files: Object.fromEntries(encoded),
    });
    await this.page.waitForSelector('[data-outcome]');
  }

  /** Keys by name, such as `Control+a`. */
  async press(...chords) {
    const { keyboard } = this.page;
    for (const keys of chords.map((chord) => chord.split('+'))) {
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.reverse()) await keyboard.up(key);
    }
  }

  type(text) {
    return this.page.keyboard.type(text);
  }

  /** Puts the focus in a field, with any text in it selected. */
  async enter(path) {
    const control = await this.page.waitForSelector(controlAt(path));
    await control.evaluate((each) => {
      each.focus();
      if (typeof each.selectionStart === 'number') each.select();
    });
  }

  async retype(path, text) {
    await this.enter(path);
    await this.type(text);
  }

  async paste(path, text) {
    await this.page.evaluate((copied) => {
      const source = document.body.appendChild(document.createElement('textarea'));
      source.value = 'source';
      source.oncopy = (event) => {
        event.clipboardData.setData('text/plain', copied);
        event.preventDefault();
      };
      source.onblur = () => setTimeout(() => source.remove());
      source.focus({ preventScroll: true });
      source.select();
    }, text);
    await this.press('Control+c');
    await this.enter(path);
    await this.press('Control+v');
  }

  /** Clicks the button or link that has this name. In a dialog, only its own count. */
  async click(name) {
    const found = await this.page.waitForFunction(
      (wanted) =>
        [
          ...(document.querySelector('dialog[open]') ?? document).querySelectorAll(
            'button, a, summary',
          ),
        ].find(
          (each) =>
            each.checkVisibility() && (each.ariaLabel ?? each.textContent.trim()) === wanted,
        ),
      { polling: 50 },
      name,
    );
    await this.clickOn(found);
  }

  /** From the middle of the window, where no sticky bar covers it. */
  async clickOn(element) {
    await element.evaluate((each) => each.scrollIntoView({ block: 'center', behavior: 'instant' }));
    await element.click();
  }

  textOf(selector) {
    return this.page.evaluate((each) => document.querySelector(each)?.innerText, selector);
  }

  valueAt(path) {
    return this.page.$eval(controlAt(path), (control) => control.value);
  }

  /** Presses an outcome, and says whether the task was completed rather than refused. */
  async finish(outcome?) {
    await this.clickOn(
      await this.page.$(outcome ? `[data-outcome="${outcome}"]` : '[data-outcome]'),
    );
    await this.page.waitForFunction(
      (selector) => document.querySelector(selector),
      { polling: 50 },
      `${COMPLETED}, .htf-summary:focus, .htf-failure`,
    );
    return (await this.page.$(COMPLETED)) !== null;
  }

  /** The payload with which the task completes, or undefined when the form refuses. */
  async submit() {
    return (await this.finish()) ? this.stored() : undefined;
  }

  async stored() {
    return compact(await this.page.evaluate(async () => (await window.host.task()).payload));
  }
}

/**
 * Gives functions that open a tab, and the folder that Firefox downloads to. A test fails if its page
 * throws or logs an error.
 */
export function withBrowser(name: keyof typeof launchers = 'Firefox') {
  let browser: Browser;
  // A new tab costs Firefox more than most tests do, so one tab serves them all.
  let page: Page;
  const errors = [];
  const folder = mkdtempSync(join(tmpdir(), 'human-task-form-'));
  beforeAll(async () => {
    browser = await launchers[name](folder);
    // In the tab that Firefox starts with, the address bar has the focus.
    page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('dialog', (dialog) => void dialog.accept().catch(() => {}));
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  let visits = 0;
  async function openPage(path, { origin = inject('origin'), width = 1280 } = {}) {
    const url = new URL(path, origin);
    // Otherwise only the hash might change, and the page would not load anew.
    url.searchParams.set('visit', String(++visits));
    await page.setViewport({ width, height: 800 });
    await page.goto(url.href);
    onTestFinished(() => expect(errors.splice(0)).toEqual([]));
    return new Tab(page);
  }

  async function openForm(particles, payload, { globals, definition, props } = {}) {
    const tab = await openPage('/host/');
    await tab.mount({
      files: { 'a.xsd': rootXsd(particles, { globals }) },
      definition: { name: 'T', outcomes: ['OK'], schema: 'a.xsd', ...definition },
      payload,
      props,
    });
    return tab;
  }
  return { openPage, openForm, folder };
}
