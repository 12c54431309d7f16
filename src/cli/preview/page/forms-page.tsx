import { useState, type ReactNode } from 'react';
import { Button } from '../../../components/button.js';
import { Select } from '../../../components/controls.js';
import type { FormsView } from '../state.js';
import { forgetDrafts } from './drafts.js';
import { FaultList } from './fault-list.js';
import { Frame, type PageProps } from './frame.js';
import { OpenForm, type Sent } from './open-form.js';
import { SentPane } from './sent-pane.js';
import { useHash } from './use-hash.js';

export function FormsPage({
  view: { forms },
  revision,
  language,
  ...frame
}: PageProps<FormsView>): ReactNode {
  const [wanted, setWanted] = useHash();
  const [round, setRound] = useState(0);
  const [showsSent, setShowsSent] = useState(true);
  const [sent, setSent] = useState<Sent>();
  const form =
    forms.find(({ id }) => id === wanted) ?? forms.find(({ opens }) => opens) ?? forms[0];
  if (!form) return <Frame {...frame} />;

  const route = `${location.pathname}forms/${forms.indexOf(form)}`;
  const key = [revision, route, round].join();
  const choose = (id: string): void => {
    scrollTo(0, 0);
    setWanted(id);
  };
  const startOver = async (): Promise<void> => {
    // If the server is gone, the page says so already.
    const answer = await fetch(`${route}/reset`, { method: 'POST' }).catch(() => undefined);
    if (!answer?.ok) return;
    forgetDrafts(form.id);
    scrollTo(0, 0);
    setRound((last) => last + 1);
  };
  const options = forms.map(({ id, title, opens }) => ({
    value: id,
    label: opens ? title : `${title} (cannot be shown)`,
  }));
  const tools = (
    <>
      {forms.length > 1 && (
        <div className="htf-trial-choice">
          <label htmlFor="form-choice">
            Form {forms.indexOf(form) + 1} of {forms.length}
          </label>
          <Select id="form-choice" value={form.id} options={options} onChange={choose} />
        </div>
      )}
      {form.opens && (
        <div className="htf-trial-buttons">
          <Button onClick={() => void startOver()}>Start over</Button>
          <Button onClick={() => setShowsSent(!showsSent)}>
            {showsSent ? 'Hide' : 'Show'} what is sent
          </Button>
        </div>
      )}
    </>
  );
  const aside = form.opens && showsSent && (
    <SentPane {...sent} variablesAt={form.sendsVariables ? `${route}/variables` : undefined} />
  );
  return (
    <Frame {...frame} tools={tools} aside={aside}>
      <FaultList faults={form.faults} isInTheWay={!form.opens} />
      {form.opens && <OpenForm key={key} {...{ form, route, language }} onSent={setSent} />}
    </Frame>
  );
}
