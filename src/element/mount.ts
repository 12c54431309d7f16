import { createElement } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import type { HumanTaskFormProps } from '../task-view/human-task-form.js';
import { ElementForm } from './element-form.js';
import { keepTyping } from './keep-typing.js';
import { localeOfPage } from './languages.js';
import { adoptStyles } from './styles.js';
import { followSurroundings } from './surroundings.js';

/** The element's shadow root, and the React tree that is in it while the element is on a page. */
export class Mount {
  readonly #shadow: ShadowRoot;
  readonly #frame: HTMLElement;
  #root: Root | undefined;
  #lang: string | undefined;
  #isDue = false;
  #stopFollowing: (() => void) | undefined;

  constructor(
    private readonly host: HTMLElement,
    private readonly propsOf: () => HumanTaskFormProps | undefined,
  ) {
    this.#shadow = host.attachShadow({ mode: 'open' });
    this.#frame = this.#shadow.appendChild(host.ownerDocument.createElement('div'));
    this.#frame.className = 'htf-frame';
    keepTyping(this.#shadow);
  }

  enter(): void {
    adoptStyles(this.#shadow);
    this.leave();
    this.#stopFollowing = followSurroundings(this.host, ({ lang, theme = 'light' }) => {
      this.#lang = lang;
      // No selector in a shadow root sees the page's theme.
      this.#frame.dataset.htfTheme = theme;
      this.update();
    });
    // A move takes a dialog out of the top layer.
    for (const dialog of this.#shadow.querySelectorAll<HTMLDialogElement>('dialog[open]')) {
      if (!dialog.showModal || !this.host.isConnected) continue;
      dialog.removeAttribute('open');
      dialog.showModal();
    }
  }

  leave(): void {
    this.#stopFollowing?.();
  }

  /** Draws once the page's scripts have had their turn, so that no task is asked of the wrong service. */
  update(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    const page = this.host.ownerDocument;
    const draw = (): void => this.#draw();
    if (page.readyState !== 'loading') queueMicrotask(draw);
    else page.addEventListener('DOMContentLoaded', draw, { once: true });
  }

  clear(): void {
    this.#root?.unmount();
    this.#root = undefined;
  }

  #draw(): void {
    this.#isDue = false;
    if (!this.host.isConnected) return;
    const props = this.propsOf();
    const locale = props?.locale ?? localeOfPage(this.#lang);
    this.#root ??= createRoot(this.#frame);
    this.#root.render(props && createElement(ElementForm, { ...props, locale }));
  }
}
