import type { DraftStorage } from '../../../task-view/session/drafts.js';

const stores = new Map<string, DraftStorage>();

/** Keeps what was typed while the files are read again. Nothing goes to the browser's disk. */
export function draftsFor(key: string): DraftStorage {
  const texts = new Map<string, string>();
  const store = stores.get(key) ?? {
    getItem: (name) => texts.get(name) ?? null,
    setItem: (name, text) => void texts.set(name, text),
    removeItem: (name) => void texts.delete(name),
  };
  stores.set(key, store);
  return store;
}

export function forgetDrafts(key: string): void {
  stores.delete(key);
}
