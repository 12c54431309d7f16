import { useEffect, useState, type ReactNode } from 'react';
import type { Payload } from '../../../payload/payload.js';
import type { SentVariables } from '../state.js';
import { Listing } from './listing.js';

/** Milliseconds. Writing out a long document must not slow the typing. */
const DELAY = 80;

interface SentPaneProps {
  readonly payload?: Payload;
  /** The one that the handler has accepted. */
  readonly outcome?: string | undefined;
  readonly variablesAt: string | undefined;
}

export function SentPane({ payload, outcome, variablesAt }: SentPaneProps): ReactNode {
  return (
    <aside className="htf htf-trial-sent" aria-label="What is sent">
      <p role="status">{outcome && `The handler accepted this, with the outcome ${outcome}.`}</p>
      {payload && <Texts {...{ payload, variablesAt }} verb={outcome ? 'was' : 'would be'} />}
    </aside>
  );
}

function Texts({
  payload,
  variablesAt,
  verb,
}: SentPaneProps & { payload: Payload; verb: string }): ReactNode {
  const xml = useXml(payload);
  const variables = useVariables(xml, variablesAt);
  return (
    <>
      {variables !== undefined && (
        <Listing name="variables" title="Variables for the engine" text={variables} />
      )}
      <Listing name="xml" title={`XML that ${verb} sent`} text={xml} />
    </>
  );
}

function useXml(payload: Payload): string {
  const [xml, setXml] = useState(() => payload.toXml());
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const soon = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => setXml(payload.toXml()), DELAY);
    };
    soon();
    const stop = payload.subscribe(soon);
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [payload]);
  return xml;
}

function useVariables(xml: string, url: string | undefined): string | undefined {
  const [text, setText] = useState<string>();
  useEffect(() => {
    if (!url) return undefined;
    const overtaken = new AbortController();
    fetch(url, { method: 'POST', body: xml, signal: overtaken.signal })
      .then((answer) => answer.json() as Promise<SentVariables>)
      .then((sent) =>
        setText('message' in sent ? sent.message : JSON.stringify(sent.variables, undefined, 2)),
      )
      .catch(() => overtaken.signal.aborted || setText(undefined));
    return () => overtaken.abort();
  }, [xml, url]);
  return url && text;
}
