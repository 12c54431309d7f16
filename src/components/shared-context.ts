import { createContext, type Context } from 'react';
import { shared } from '../copies/shared.js';

// By React's own function, since a context is good only for the React that made it.
const contextsOf = shared('contexts', new WeakMap<object, Map<string, unknown>>());

/** A context that every copy of the library has in common, so that a provider of one reaches all. */
export function sharedContext<T>(name: string, fallback: T): Context<T> {
  const contexts = contextsOf.get(createContext) ?? new Map<string, unknown>();
  contextsOf.set(createContext, contexts);
  if (!contexts.has(name)) contexts.set(name, createContext(fallback));
  return contexts.get(name) as Context<T>;
}
