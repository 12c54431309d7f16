import { useId, useState, type ReactNode } from 'react';
import { Section } from '../../components/section.js';
import { Tabs } from '../../components/tabs.js';
import type { Item } from '../../payload/items/item.js';
import { itemsOf, type PanelNode, type TabsNode } from '../../presentation/plan.js';
import { useFormChanges, useFormContext } from '../form-context.js';
import { usePrinting } from '../long/use-printing.js';
import { Flow } from './flow.js';

/** A section of the host's layout. */
export function PanelView({ node }: { readonly node: PanelNode }): ReactNode {
  const { topLevel } = useFormContext();
  const { label, look, depth, collapsed, columns, nodes } = node;
  const id = useId();
  const [isOpen, setOpen] = useState(!collapsed);
  const isPrinting = usePrinting(!isOpen);
  useAttention([node], () => setOpen(true));
  return (
    <Section
      attributes={label ? { role: 'group', 'aria-labelledby': id } : {}}
      look={label ? look : 'untitled'}
      title={label ?? ''}
      titleId={id}
      level={label ? topLevel + depth : undefined}
      fold={collapsed === undefined ? undefined : { isOpen, onToggle: () => setOpen(!isOpen) }}
    >
      <div hidden={!isOpen && !isPrinting && !!label}>
        <Flow nodes={nodes} columns={columns} />
      </div>
    </Section>
  );
}

export function TabsView({ node: { nodes } }: { readonly node: TabsNode }): ReactNode {
  const { t } = useFormContext();
  const id = useId();
  const [chosen, setChosen] = useState<string>();
  const counts = useAttention(nodes, ({ key }) => setChosen(id + key));
  const tabs = nodes.map(({ key, label = '', columns, nodes: inside }, at) => ({
    id: id + key,
    title: label,
    warning: counts[at] ? t('tabErrors', { count: counts[at] }) : undefined,
    content: <Flow nodes={inside} columns={columns} />,
  }));
  const current = tabs.find((tab) => tab.id === chosen) ?? tabs[0];
  return current && <Tabs tabs={tabs} current={current.id} onSelect={setChosen} />;
}

/** How many errors each panel holds. One opens after a refusal, or for the focus. */
function useAttention(panels: readonly PanelNode[], open: (panel: PanelNode) => void): number[] {
  const { controller } = useFormContext();
  useFormChanges(controller);
  const { wanted, refusals } = controller;
  const contents = panels.map(itemsOf);
  // A panel may have a field out of a group that another has, so the nearest one counts.
  const panelOf = (item: Item | undefined): number => {
    const at = item ? contents.findIndex((items) => items.includes(item)) : -1;
    return item && at < 0 ? panelOf(item.parent) : at;
  };
  const places = controller.fields.errors.map(({ item }) => panelOf(item));
  const counts = panels.map((_, at) => places.filter((place) => place === at).length);
  const [seen, setSeen] = useState<{ wanted?: Item | undefined; refusals: number }>({ refusals });
  if (seen.wanted !== wanted || seen.refusals !== refusals) {
    setSeen({ wanted, refusals });
    const panel = panels[seen.refusals === refusals ? panelOf(wanted) : counts.findIndex(Boolean)];
    if (panel) open(panel);
  }
  return counts;
}
