// One process can hold several copies of this library: the ES module and the CommonJS build, or the
// script file beside a bundle. What one copy makes must be good for the others.

/** As in package.json. Copies of other releases may differ inside, so they share only errors. */
export const RELEASE = '0.1.0';

const realm = globalThis as Record<symbol, unknown>;

/** The value that the first copy of this release gave for this name. */
export function shared<T>(name: string, value: T): T {
  return (realm[keyOf(name, RELEASE)] ??= value) as T;
}

interface Class {
  readonly prototype: object;
}

/**
 * Makes `instanceof` take the instances of the class with this name in other copies too. With one
 * copy it stays the engine's own check, which matters since the payload asks it of every item.
 */
export function shareClass(name: string, own: Class, release: string = RELEASE): void {
  const key = keyOf(name, release);
  Object.defineProperty(own.prototype, key, { value: true });
  const first = (realm[key] ??= own) as Class;
  if (first === own) return;
  for (const each of [first, own]) {
    Object.defineProperty(each, Symbol.hasInstance, {
      configurable: true,
      value(this: Class, value: unknown): boolean {
        // A subclass inherits this method, but not every instance of its base is one of its own.
        if (this !== each) return Function.prototype[Symbol.hasInstance].call(this, value);
        return typeof value === 'object' && value !== null && key in value;
      },
    });
  }
}

/** For a class that is public as a whole, so that no release may change it. */
export const ANY_RELEASE = '*';

function keyOf(name: string, release: string): symbol {
  return Symbol.for(`human-task-form@${release} ${name}`);
}
