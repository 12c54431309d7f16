import { useId, useMemo, useState, type ReactNode } from 'react';
import { Disclosure } from '../../components/disclosure.js';
import { DifferenceList } from '../../form/changes/difference-list.js';
import type { Translate } from '../../i18n/messages.js';
import type { Registry } from '../../widgets/registry.js';
import { SurroundingsContext } from '../../widgets/surroundings.js';
import type { Alteration } from './use-alterations.js';

/** More would push the other tasks out of sight. */
const MOST_UNFOLDED = 3;

interface Props {
  readonly alteration: Alteration;
  readonly registry: Registry;
  readonly t: Translate;
}

/** What has changed in one of the dialog's tasks since it arrived. */
export function Altered({ alteration, registry, t }: Props): ReactNode {
  const cacheScope = useId();
  const count = alteration?.length ?? 0;
  const [isOpen, setOpen] = useState(count <= MOST_UNFOLDED);
  const surroundings = useMemo(() => ({ t, registry, cacheScope }), [t, registry, cacheScope]);
  if (!alteration) return <p className="htf-help">{t('versionNotFetched')}</p>;
  return (
    <SurroundingsContext.Provider value={surroundings}>
      <Disclosure
        look="aside"
        attributes={{ className: 'htf-changes', 'data-changes': count }}
        title={t('changeCount', { count })}
        isOpen={isOpen}
        onToggle={setOpen}
      >
        {isOpen && <DifferenceList differences={alteration} />}
      </Disclosure>
    </SurroundingsContext.Provider>
  );
}
