import type { Messages } from 'human-task-form/core';
import { expect, userEvent, waitFor, within } from 'storybook/test';
import { messagesFor } from './locales.js';

type Key = keyof Messages;

interface Context {
  readonly canvasElement: HTMLElement;
  readonly globals: Readonly<Record<string, unknown>>;
}

/**
 * The steps of a play function. Items are found by path and the library's texts by key, so that a
 * story plays in whichever language the toolbar is set to.
 */
export class Person {
  readonly #page: HTMLElement;
  readonly #messages: Messages;

  constructor({ canvasElement, globals }: Context) {
    this.#page = canvasElement;
    this.#messages = messagesFor(String(globals.locale));
  }

  find(selector: string): Promise<HTMLElement> {
    return waitFor(() => {
      const found = this.#page.querySelector<HTMLElement>(selector);
      if (!found) throw new Error(`Nothing matches ${selector}.`);
      return found;
    });
  }

  /** `state` is more of the selector, such as `[data-invalid]`. */
  field(path: string, state = ''): Promise<HTMLElement> {
    return this.find(`[data-path="${path}"]${state}`);
  }

  control(path: string): Promise<HTMLElement> {
    return this.find(`[data-path="${path}"] :is(input, select, textarea)`);
  }

  /** Replaces the text of a field, and leaves the field. */
  async enter(path: string, text: string): Promise<void> {
    const control = await this.control(path);
    await userEvent.clear(control);
    if (text) await userEvent.type(control, text);
    await userEvent.tab();
  }

  async choose(path: string, value: string): Promise<void> {
    await this.find(`[data-path="${path}"] option[value="${value}"]`);
    await userEvent.selectOptions(await this.find(`[data-path="${path}"] select`), value);
  }

  async click(selector: string): Promise<void> {
    await userEvent.click(await this.find(selector));
  }

  /** Presses the first button with this text, within the first element that fits `scope`. */
  async press(key: Key, scope?: string): Promise<void> {
    const name = new RegExp(`^${this.#pattern(key)}$`);
    const around = scope ? await this.find(scope) : this.#page;
    const [button] = await within(around).findAllByRole('button', { name });
    if (button) await userEvent.click(button);
  }

  async reads(key: Key, scope?: string): Promise<void> {
    await this.sees(new RegExp(this.#pattern(key)), scope);
  }

  async sees(text: string | RegExp, scope?: string): Promise<void> {
    await waitFor(() =>
      expect(scope ? this.#page.querySelector(scope) : this.#page).toHaveTextContent(text),
    );
  }

  async findsNo(selector: string): Promise<void> {
    await waitFor(() => expect(this.#page.querySelector(selector)).toBeNull());
  }

  async seesInXml(text: string | RegExp): Promise<void> {
    await this.sees(text, '[data-testid="xml"]');
  }

  #pattern(key: Key): string {
    return (this.#messages[key] ?? key)
      .split(/\{[^}]*\}/)
      .map((part) => part.replace(/[.*+?^$()|[\]\\]/g, '\\$&').replace(/\s+/g, '\\s+'))
      .join('.*');
  }
}

/** Makes a play function of what a person does. */
export function steps<C extends Context>(
  act: (person: Person, context: C) => Promise<unknown>,
): (context: C) => Promise<void> {
  return async (context) => void (await act(new Person(context), context));
}
