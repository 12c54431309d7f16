const CALL = /\b(onDemand|onlyIfNeeded)\(\s*\(\) => import\('([^']+)'\),?\s*\)/g;

/**
 * Gives each part that a module loads on demand a static import too, from where `specifierOf` says.
 * A test or a server can then use the part at once. No line moves, so stack traces stay true.
 */
export function withPartsAtHand(code, specifierOf = (path) => path) {
  const imports = [];
  const body = code.replace(CALL, (call, _, path) => {
    const name = `atHand${imports.length}`;
    imports.push(`import * as ${name} from '${specifierOf(path)}';\n`);
    return call.replace(/,?(\s*)\)$/, `, ${name}$1)`);
  });
  return imports.length > 0 ? `${body}\n${imports.join('')}` : code;
}
