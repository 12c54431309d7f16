/** Where a task's form is. */
export type FormReference =
  /** The model itself says all there is: its form fields, or that there is no form. */
  | { readonly kind: 'model' }
  | { readonly kind: 'definition'; readonly key: string; readonly path: string }
  | {
      readonly kind: 'file';
      readonly key: string;
      readonly format: 'camunda-form' | 'html';
      readonly home: 'deployment' | 'app';
      readonly path: string;
    }
  | {
      readonly kind: 'reference';
      readonly ref: string;
      readonly binding: 'latest' | 'deployment' | 'version';
      readonly version?: string | undefined;
    }
  /** Only the task knows what the key comes to. */
  | { readonly kind: 'expression'; readonly key: string }
  | { readonly kind: 'external'; readonly key: string };

const DEFINITION = 'human-task-form:';
const FILE = /^(embedded|(?:camunda|operaton|cibseven)-forms):(deployment|app):\/*([^?#]+)/;

export function referenceOfKey(key: string): FormReference {
  if (/[$#]\{/.test(key)) return { kind: 'expression', key };
  if (key === '' || key.startsWith('embedded:engine:')) return { kind: 'model' };
  if (key.startsWith(DEFINITION))
    return { kind: 'definition', key, path: key.slice(DEFINITION.length) };
  const [, kind, home, path] = FILE.exec(key) ?? [];
  if (path === undefined) return { kind: 'external', key };
  const format = kind === 'embedded' ? 'html' : 'camunda-form';
  return { kind: 'file', key, format, home: home === 'app' ? home : 'deployment', path };
}
