/**
 * The location that a form key's path stands for below the root of `read`. Undefined for one that
 * could lead anywhere else, as a key may be made of a variable, and `read` may be a bare `readFile`.
 */
export function appPath(given: string): string | undefined {
  const steps = given
    .replace(/[?#].*/s, '')
    .split('/')
    .filter((step) => step !== '' && step !== '.');
  const isPlain = (step: string): boolean =>
    !/[\\:\p{Cc}]|^[.\s]+(?:;|$)|%(?:2e|2f|5c|25|00)/iu.test(step);
  return steps.length > 0 && steps.every(isPlain) ? steps.join('/') : undefined;
}
