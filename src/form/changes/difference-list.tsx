import { Fragment, useCallback, useState, useSyncExternalStore, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import type { Translate } from '../../i18n/messages.js';
import type { Difference } from '../../payload/differences/find-differences.js';
import { shownValuesIn } from '../../payload/differences/shown-values.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { labelFor } from '../../payload/text/wording.js';
import { useSurroundings } from '../../widgets/surroundings.js';
import { usePrinting } from '../long/use-printing.js';
import { ShownValue } from './shown-value.js';

const FIRST_SHOWN = 8;
const MORE_SHOWN = 50;
const FIRST_VALUES = 6;
const TRAIL_LENGTH = 3;

interface Props {
  readonly differences: readonly Difference[];
  /** The item that the list is drawn in, whose name the reader needs no more. */
  readonly within?: Item | undefined;
  readonly onPick?: ((item: Item, button: HTMLElement) => void) | undefined;
}

/** A line for each difference: its label, what was there and what is. */
export function DifferenceList({ differences, within, onPick }: Props): ReactNode {
  const { t } = useSurroundings();
  const [count, setCount] = useState(FIRST_SHOWN);
  const isPrinting = usePrinting(differences.length > count);
  const shown = isPrinting ? differences : differences.slice(0, count);
  const left = differences.length - shown.length;
  return (
    <ul className="htf-differences">
      {shown.map((difference, at) => {
        const { kind, item, before } = difference;
        const label = nameOf(kind === 'removed' ? before : item, t, within);
        return (
          <li key={`${at} ${kind} ${item.id} ${before?.id}`} data-difference={kind}>
            {onPick ? (
              <Button look="link" onClick={({ currentTarget }) => onPick(item, currentTarget)}>
                {label}
              </Button>
            ) : (
              <span className="htf-subject">{label}</span>
            )}{' '}
            <Telling difference={difference} t={t} />
          </li>
        );
      })}
      {left > 0 && (
        <li>
          <Button look="link" onClick={() => setCount(count + MORE_SHOWN)}>
            {t('moreChanges', { count: left })}
          </Button>
        </li>
      )}
    </ul>
  );
}

function Telling({ difference, t }: { difference: Difference; t: Translate }): ReactNode {
  const { kind, item, before } = difference;
  const subscribe = useCallback((listener: () => void) => item.subscribe(listener), [item]);
  const revision = (): number => item.revision;
  useSyncExternalStore(subscribe, revision, revision);
  switch (kind) {
    case 'changed':
      return (
        <span>
          <span className="htf-unseen">{t('changeWas')}</span>{' '}
          <del>
            <ShownValue item={before} />
          </del>{' '}
          <span className="htf-becomes" aria-hidden="true" />{' '}
          <span className="htf-unseen">{t('changeNow')}</span>{' '}
          <ins>
            <ShownValue item={item} />
          </ins>
        </span>
      );
    case 'added':
      return (
        <span>
          <span className="htf-verb">{t('changeAdded')}</span> <Values as="ins" item={item} t={t} />
        </span>
      );
    case 'removed':
      return (
        <span>
          <span className="htf-verb">{t('changeRemoved')}</span>{' '}
          <Values as="del" item={before} t={t} />
        </span>
      );
    case 'reordered':
      return <span className="htf-verb">{t('changeReordered')}</span>;
  }
}

/** What a row or a section holds. Nothing else shows a removed one, so all of it can be had. */
function Values({ as: Edit, item, t }: { as: 'ins' | 'del'; item: Item; t: Translate }): ReactNode {
  const [isWhole, setWhole] = useState(false);
  const values = shownValuesIn(item);
  const isLong = values.length > FIRST_VALUES;
  return (
    <>
      <Edit key={`${isWhole} ${values.length}`}>
        {values.slice(0, isWhole ? undefined : FIRST_VALUES).map((value, at) => (
          <Fragment key={value.id}>
            {at > 0 && ' · '}
            {value !== item && <span>{`${labelFor(value, t)}: `}</span>}
            <ShownValue item={value} />
          </Fragment>
        ))}
      </Edit>{' '}
      {isLong && (
        <Button look="more" aria-expanded={isWhole} onClick={() => setWhole(!isWhole)}>
          <span>{t('moreValues', { count: values.length - FIRST_VALUES })}</span>
        </Button>
      )}
    </>
  );
}

/** "Line 2 › Price › Amount". However deep an item lies, its outermost row or section is named. */
function nameOf(item: Item, t: Translate, within: Item | undefined): string {
  const depth = within ? within.ancestors.length : 0;
  const outer = item.ancestors.slice(0, Math.max(item.ancestors.length - depth - 1, 0));
  const line = [item, ...outer.filter((each) => each instanceof NamedItem || isRow(each))];
  const names = line.reverse().map((each) => {
    const { parent } = each;
    const label = labelFor(each, t);
    const isNumbered = parent && isRow(each) && (parent.parts.length > 1 || each === item);
    return isNumbered ? t('row', { label, number: parent.parts.indexOf(each) + 1 }) : label;
  });
  return names
    .filter((_, at) => at === 0 || at > names.length - TRAIL_LENGTH || isOneOfMany(line[at]))
    .join(' › ');
}

function isRow(item: Item): boolean {
  return item.parent?.kind === 'repeat';
}

function isOneOfMany(item: Item | undefined): boolean {
  return !!item && isRow(item) && (item.parent?.parts.length ?? 0) > 1;
}
