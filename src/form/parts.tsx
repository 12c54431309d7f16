import type { ReactNode } from 'react';
import type { Item } from '../payload/items/item.js';
import { AddField } from './add-field.js';
import { useFormContext } from './form-context.js';
import { renderItem, shownParts } from './item-view.js';
import { useItemChanges } from './use-item.js';
import { useSlices } from './use-slices.js';

/** The items inside a group, in a grid, and a way to add those that a big form leaves out. */
export function Parts({ parent, children }: { parent: Item; children?: ReactNode }): ReactNode {
  const { readOnly } = useFormContext();
  useItemChanges(parent);
  const parts = shownParts(parent, readOnly);
  const shown = useSlices(parts.filter((part) => !isOffered(part)));
  const mayOffer = parent.state.settings.sparse && !readOnly && !parent.locked;
  const offers = mayOffer ? offersIn(parts) : [];
  return (
    <>
      <div className="htf-parts">
        {children}
        {shown.map(renderItem)}
      </div>
      {offers.length > 0 && <AddField parent={parent} offers={offers} />}
    </>
  );
}

function isOffered(item: Item): boolean {
  return item.state.settings.sparse && item.folded && !item.required && !item.removed;
}

// A menu under every value for its attributes would swamp the form, so they are offered here.
function offersIn(parts: Item[]): Item[] {
  const values = parts.flatMap((part) => (part.kind === 'repeat' ? part.parts : [part]));
  const attributes = values
    .filter((part) => part.kind === 'value' && !part.folded)
    .flatMap((part) => shownParts(part, false).filter((each) => each.kind === 'value'));
  return [...parts, ...attributes].filter(isOffered);
}
