/**
 * Code that a browser fetches after the first screen. Write the call as
 * `onDemand(() => import('./file.js'))`: the build knows it by that form, and gives it the module at
 * once wherever there is no network between them, as in Node, Jest and the script file.
 */
export interface Part<Module> {
  /** Undefined until it has come. */
  readonly module: Module | undefined;
  /** Whether the last try failed, and no other is under way. */
  readonly hasFailed: boolean;
  /** After a failure it tries again. */
  readonly load: () => Promise<Module>;
  readonly subscribe: (listener: () => void) => () => void;
}

const expected: Part<unknown>[] = [];

/** A part that any page may come to need, and that `fetchExpectedParts` therefore fetches. */
export function onDemand<Module extends object>(
  fetch: () => Promise<Module>,
  atHand?: Module,
): Part<Module> {
  const part = onlyIfNeeded(fetch, atHand);
  expected.push(part);
  return part;
}

/** A part that most pages never need. */
export function onlyIfNeeded<Module extends object>(
  fetch: () => Promise<Module>,
  atHand?: Module,
): Part<Module> {
  const listeners = new Set<() => void>();
  let module = atHand && !('isAbsent' in atHand) ? atHand : undefined;
  let loading: Promise<Module> | undefined = module && Promise.resolve(module);
  let hasFailed = false;
  const announce = (): void => listeners.forEach((listener) => listener());
  const start = async (): Promise<Module> => {
    try {
      return (module = await fetch());
    } catch (error) {
      [loading, hasFailed] = [undefined, true];
      throw error;
    } finally {
      announce();
    }
  };
  return {
    get module() {
      return module;
    },
    get hasFailed() {
      return hasFailed;
    },
    load() {
      if (loading) return loading;
      const started = (loading = Promise.resolve().then(start));
      hasFailed = false;
      announce();
      return started;
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

/** A failure is left for whoever comes to need the part, who tries again. */
export function fetchExpectedParts(): void {
  for (const part of expected) part.load().catch(() => undefined);
}
