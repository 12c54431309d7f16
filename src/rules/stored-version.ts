/** Why stored data with this `version` cannot be read. `subject` is such as "The rules are". */
export function versionFault(subject: string, version: unknown): string {
  if (typeof version === 'number')
    return `${subject} of version ${version}, and this release reads only version 1.`;
  const given = typeof version === 'string' ? `the text "${version}"` : JSON.stringify(version);
  return `"version" must be the number 1, without quotes, and is ${given}.`;
}
