import { useState, type ReactNode } from 'react';
import type { Item } from '../../payload/items/item.js';
import { numberedLabel } from '../../presentation/labels.js';
import { useFormChanges, useFormContext } from '../form-context.js';
import { PlacedItem } from './placed-item.js';

/** The items that block a submit and have no place in the host's markup. They stay once mended. */
export function Unplaced({ placed }: { readonly placed: readonly Item[] }): ReactNode {
  const { controller, t } = useFormContext();
  useFormChanges(controller);
  const [met, setMet] = useState<readonly Item[]>([]);
  const known = new Set(met);
  const faulty = controller.isRefused
    ? controller.fields.errors.map(({ item }) => withChoices(item))
    : [];
  const drawn = new Set(placed);
  const isAstray = (item: Item): boolean => !lineOf(item).some((each) => drawn.has(each));
  const fresh = [...new Set(faulty)].filter((item) => !known.has(item) && isAstray(item));
  if (fresh.length > 0) setMet([...met, ...fresh]);

  const shown = met.filter(
    (item) =>
      isAstray(item) && isOnThePage(item) && !item.ancestors.some((each) => known.has(each)),
  );
  return (
    shown.length > 0 && (
      <div className="htf-unplaced">
        {shown.map((item) => (
          <PlacedItem
            key={item.id}
            {...{ item, placed }}
            prefix={item.owner?.parent && numberedLabel(item.owner, t)}
          />
        ))}
      </div>
    )
  );
}

function lineOf(item: Item): Item[] {
  return [item, ...item.ancestors];
}

/** The way to mend an error in a branch may be to take another. */
function withChoices(item: Item): Item {
  return lineOf(item).findLast(({ kind }) => kind === 'choice') ?? item;
}

function isOnThePage(item: Item): boolean {
  return lineOf(item).every(
    (each) =>
      !each.concealed &&
      (!each.parent || (each.parent.parts.includes(each) && each.parent.holds(each))),
  );
}
