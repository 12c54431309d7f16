import { Fragment, type ReactNode } from 'react';
import type { Translate } from '../../i18n/messages.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { valueText } from '../../payload/text/value-text.js';
import { labelFor } from '../../payload/text/wording.js';
import { namedIn } from '../../payload/write/arrange.js';
import { ValueText } from '../../widgets/value-text.js';

const MOST_VALUES = 12;
const MOST_ROWS = 50;

interface Props {
  readonly item: Item | undefined;
  readonly t: Translate;
}

/** What an item holds, with a line for each row. */
export function ItemSummary({ item, t }: Props): ReactNode {
  if (!item) return <span>{t('rowRemoved')}</span>;
  if (item instanceof NamedItem && item.kind === 'value')
    return <ValueText>{valueText(item, t)}</ValueText>;
  return item.kind === 'repeat' ? <Rows item={item} t={t} /> : <Values item={item} t={t} />;
}

function Rows({ item, t }: Props & { readonly item: Item }): ReactNode {
  const rows = item.parts.filter(({ filled }) => filled);
  if (rows.length === 0) return <span>{t('none')}</span>;
  const left = rows.length - MOST_ROWS;
  return (
    <>
      {rows.slice(0, MOST_ROWS).map((row, at) => (
        <span key={at}>
          {`${at > 0 ? '\n' : ''}${at + 1}.`} <ItemSummary item={row} t={t} />
        </span>
      ))}
      {left > 0 && <span>{`\n${t('summaryMore', { count: left })}`}</span>}
    </>
  );
}

function Values({ item, t }: Props & { readonly item: Item }): ReactNode {
  const values = valuesIn(item);
  if (values.length === 0) return <span>{t('notGiven')}</span>;
  // A browser that translates the page replaces loose text, which React then cannot remove.
  return (
    <span key={values.length}>
      {values.slice(0, MOST_VALUES).map((each, at) => (
        <Fragment key={at}>
          {at > 0 && ' · '}
          <span>{`${labelFor(each, t)}:`}</span> <ValueText>{valueText(each, t)}</ValueText>
        </Fragment>
      ))}
      {values.length > MOST_VALUES && ' · …'}
    </span>
  );
}

function valuesIn(item: Item): NamedItem[] {
  return namedIn(item)
    .filter((each) => each.filled && !each.concealed)
    .flatMap((each) => [...(each.kind === 'value' ? [each] : []), ...each.parts.flatMap(valuesIn)]);
}
