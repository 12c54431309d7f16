import { useSyncExternalStore } from 'react';

/** What is open, kept in the address so that it outlasts a reload. */
export function useHash(): [string | undefined, (next: string | undefined) => void] {
  const hash = useSyncExternalStore(onChange, () => location.hash);
  return [new URLSearchParams(hash.slice(1)).get('task') ?? undefined, setHash];
}

export function hashOf(id: string | undefined): string {
  return `#${new URLSearchParams(id === undefined ? {} : { task: id }).toString()}`;
}

function setHash(id: string | undefined): void {
  location.hash = hashOf(id);
}

function onChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}
