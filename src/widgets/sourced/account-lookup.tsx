import { useState, type ReactNode } from 'react';
import { isIban, looksLikeIban } from '../../rules/conventions/formats.js';
import { AccountInput, AccountView } from '../business/account.js';
import { isTypedAs } from '../business/business-widgets.js';
import { builtOn } from '../framing.js';
import type { WidgetEntry } from '../registry.js';
import { useSurroundings } from '../surroundings.js';
import type { WidgetProps } from '../widget.js';
import { createSource } from './source-query.js';

/** Gives a line about the account, such as its holder and bank, or undefined if there is none. */
export type LookUpAccount = (
  account: string,
  options: { readonly signal: AbortSignal },
) => Promise<string | undefined>;

/**
 * A registry entry that shows, under each account number, what the host knows of that account. It
 * informs and never blocks; a rule's `check` can do that. Call it once, outside of rendering.
 *
 * @example
 * createRegistry([accountLookup((account, { signal }) => api.holderOf(account, signal))]);
 */
export function accountLookup(lookUp: LookUpAccount): WidgetEntry {
  const useSource = createSource();

  function LookedUpAccount(props: WidgetProps): ReactNode {
    const { t } = useSurroundings();
    const account = props.value.trim();
    const [isTyping, setTyping] = useState(false);
    const isWhole = looksLikeIban(account)
      ? isIban(account)
      : account !== '' && !isTyping && props.accepts(account);
    const query = useSource(
      [account],
      async (signal) => (await lookUp(account, { signal })) ?? null,
      isWhole,
    );
    const line = query.isError
      ? t('lookupFailed')
      : query.isPending
        ? t('checking')
        : (query.data ?? t('accountUnknown'));
    return (
      <div className="htf-sourced" onInput={() => setTyping(true)} onBlur={() => setTyping(false)}>
        <AccountInput {...props} />
        <span
          className={query.isError || query.data === null ? 'htf-notice' : 'htf-help'}
          role="status"
        >
          {isWhole && line}
        </span>
      </div>
    );
  }

  return {
    name: 'account lookup',
    when: isTypedAs('iban', 'account'),
    widget: builtOn(['string'], LookedUpAccount),
    view: AccountView,
  };
}
