import type { ReactNode } from 'react';
import { Menu, type MenuProps } from '../../components/menu.js';
import { matchesSearch } from '../../entry/search.js';
import {
  commandsBeyond,
  commandsIn,
  type Command,
  type MenuNode,
} from '../../presentation/commands.js';
import { useFormContext } from '../form-context.js';
import type { FormController } from '../form-controller.js';
import { add, move, remove } from '../gestures.js';

const MOST_LISTED = 100;

/** The one menu of a section or a row in a big form: it adds, removes, moves and switches. */
export function CommandMenu({
  node,
  isSkipped,
}: {
  node: MenuNode;
  isSkipped?: boolean;
}): ReactNode {
  const { t, controller, plan } = useFormContext();
  const { item, label } = node;
  // Finding out costs a walk, which a table would pay for each of its rows.
  if (node.kind === 'row' ? item.locked : commandsIn(node, t).next().done) return null;

  const entriesFor: MenuProps['entriesFor'] = (query) => {
    const own = [...commandsIn(node, t)];
    const all = query.trim() ? [...own, ...commandsBeyond(own, item, t)] : own;
    const found = all.filter((each) => matchesSearch(`${each.label} ${each.item.name}`, query));
    // What is done to the section itself is what one most often comes for.
    const isFirst = (each: Command): boolean =>
      !query.trim() &&
      each.isAboutTop &&
      each.action !== 'retype' &&
      (each.action !== 'add' || !each.item.folded);
    const entries = [...found.filter(isFirst), ...found.filter((each) => !isFirst(each))]
      .slice(0, MOST_LISTED)
      .map((each) => ({
        label: each.label,
        isAddition: each.action !== 'remove' && each.action !== 'move',
        onPick: () => run(each, controller),
      }));
    const count = found.length - entries.length;
    return {
      entries,
      status: found.length === 0 ? t('noMatches') : count > 0 ? t('moreMatches', { count }) : '',
    };
  };
  const isPage = !item.parent;
  // In a new document one mostly comes to add, and three dots would not say so.
  const isNew = node.kind !== 'row' && plan.isNew;
  return (
    <Menu
      name={t(isPage || isNew ? 'addFieldTo' : 'addOrRemoveIn', { label })}
      text={isPage || isNew ? t('addField') : undefined}
      isSkipped={isSkipped}
      searchLabel={t('searchFields')}
      entriesFor={entriesFor}
    />
  );
}

function run(command: Command, controller: FormController): void {
  switch (command.action) {
    case 'add':
      return add(command.item, controller);
    case 'remove':
      return remove(command.item, controller);
    case 'move':
      move(command.item, command.to, controller);
      return controller.focus(command.item);
    case 'retype':
      command.item.setType(command.type);
      return controller.focus(command.item);
    case 'choose':
      command.item.choose(command.branch);
      return controller.focus(command.item);
  }
}
