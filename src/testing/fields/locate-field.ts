import type { Item } from '../../payload/items/item.js';
import { findItem, findRepeat } from '../../payload/paths/locate.js';
import { Route } from '../../payload/paths/route.js';
import { shownForms, type ShownForm } from '../../presentation/shown-forms.js';
import { messageOf } from '../../xml/document-error.js';
import { NotYet } from './waiting.js';

export interface Located {
  readonly form: ShownForm;
  /** It may be a draft of what would be there, such as the next row of a list. */
  readonly item: Item;
}

/** The one form in `scope` whose schema has this path. Nothing is changed. */
export function locate(path: string, scope: ParentNode): Located {
  const reasons: string[] = [];
  const found = formsIn(scope).flatMap((form) => {
    const { root } = form;
    try {
      const item = findItem(root, path) ?? new Route(root, path).end ?? findRepeat(root, path);
      if (item) return { form, item };
      reasons.push(`The schema has no room for "${path}" beside what is there.`);
    } catch (error) {
      reasons.push(messageOf(error));
    }
    return [];
  });
  const [first] = found;
  if (!first) throw new NotYet(reasons[0] ?? `No form is shown to find "${path}" in.${why(scope)}`);
  if (found.length > 1)
    throw new Error(`${found.length} forms have "${path}". Pass { within } to say which.`);
  if (first.item.concealed) throw new NotYet(`"${path}" is hidden.`);
  return first;
}

/** The item's wrapper, unless that is not drawn or is in something shut. */
export function wrapperOf({ form, item }: Located, scope: ParentNode): HTMLElement | undefined {
  return queryAll(scope, `[data-path=${JSON.stringify(item.path)}]`).find(
    (each) => !each.closest('[hidden], details:not([open])') && isOf(form, each.closest('.htf')),
  );
}

function formsIn(scope: ParentNode): ShownForm[] {
  const drawn = [...shownForms].filter((form) => isOf(form, scope));
  // A form of nothing but "Add" buttons has no ids.
  return drawn.length === 0 && queryAll(scope, '[data-path]').length > 0
    ? [...shownForms].filter((form) => !isOf(form, document))
    : drawn;
}

function isOf({ idPrefix }: ShownForm, scope: ParentNode | null): boolean {
  return !scope || queryAll(scope, `[id^=${JSON.stringify(idPrefix)}]`).length > 0;
}

function why(scope: ParentNode): string {
  const text = queryAll(scope, '.htf-failure, .htf-loading')[0]?.textContent;
  return text ? ` The page says: ${text}` : '';
}

/** Looks into open shadow roots too, such as that of our own element. */
function queryAll(scope: ParentNode, selector: string): HTMLElement[] {
  const shadows = [scope as Element, ...scope.querySelectorAll('*')].flatMap(
    ({ shadowRoot }) => shadowRoot ?? [],
  );
  return [
    ...scope.querySelectorAll<HTMLElement>(selector),
    ...shadows.flatMap((shadow) => queryAll(shadow, selector)),
  ];
}
