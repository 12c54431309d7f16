import { Fragment, useCallback, useState, useSyncExternalStore, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import type { Translate } from '../../i18n/messages.js';
import type { Difference } from '../../payload/differences/find-differences.js';
import { shownText, shownValuesIn } from '../../payload/differences/shown-values.js';
import type { Item } from '../../payload/items/item.js';
import { labelFor } from '../../payload/text/wording.js';
import { useSurroundings } from '../../widgets/surroundings.js';
import { usePrinting } from '../long/use-printing.js';
import { nameOf } from './name-of.js';
import { ShownValue, unitIn } from './shown-value.js';

const FIRST_SHOWN = 8;
const MORE_SHOWN = 50;
/** A button for so few more would save no room. */
const FEW = 2;
const FIRST_VALUES = 6;
const MOST_PADDED = 4;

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
  const isCut = differences.length > count + FEW;
  const shown = usePrinting(isCut) || !isCut ? differences : differences.slice(0, count);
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
            <ShownValue item={before} scale={scaleOf(before, item)} withUnit />
          </del>{' '}
          <span className="htf-becomes" aria-hidden="true" />{' '}
          <span className="htf-unseen">{t('changeNow')}</span>{' '}
          <ins>
            <ShownValue item={item} scale={scaleOf(before, item)} withUnit />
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

/** Two figures are easier to compare with as many decimals each. */
function scaleOf(...items: Item[]): number {
  const own = items.map((item) => /\.(\d*)\s*$/.exec(shownText(item))?.[1]?.length ?? 0);
  return Math.min(Math.max(...own), MOST_PADDED);
}

/** What a row or a section holds. Nothing else shows a removed one, so all of it can be had. */
function Values({ as: Edit, item, t }: { as: 'ins' | 'del'; item: Item; t: Translate }): ReactNode {
  const [isWhole, setWhole] = useState(false);
  const all = shownValuesIn(item).filter((each) => !isUnitWithin(each, item));
  // Schemes, languages and list ids are rarely what a reader is after.
  const first = all.filter((each) => each === item || !isOfValue(each)).slice(0, FIRST_VALUES);
  const isLong = first.length > 0 && all.length > first.length + FEW;
  const values = isLong && !isWhole ? first : all;
  return (
    <>
      <Edit key={values.length}>
        {values.map((value, at) => (
          <Fragment key={value.id}>
            {at > 0 && ' · '}
            {value !== item && <span>{`${labelFor(value, t)}: `}</span>}
            <ShownValue item={value} withUnit />
          </Fragment>
        ))}
      </Edit>{' '}
      {isLong && (
        <Button look="more" aria-expanded={isWhole} onClick={() => setWhole(!isWhole)}>
          <span>{t('moreValues', { count: all.length - first.length })}</span>
        </Button>
      )}
    </>
  );
}

function isOfValue(item: Item): boolean {
  return item.parent?.kind === 'value';
}

function isUnitWithin(value: Item, outer: Item): boolean {
  const { parent } = value;
  return value !== outer && !!parent && !!shownText(parent) && unitIn(parent) === value;
}
