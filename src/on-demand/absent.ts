/** In a browser's bundle, `#at-hand/*` of package.json leads here and not to the part itself. */
export const isAbsent = true;
