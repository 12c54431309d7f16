import { useEffect, useState, type ReactNode } from 'react';
import type { PreviewState } from '../state.js';
import { EnginePage } from './engine-page.js';
import { FaultList } from './fault-list.js';
import { FormsPage } from './forms-page.js';
import { Frame } from './frame.js';

export function PreviewPage(): ReactNode {
  const [state, setState] = useState<PreviewState>();
  const [isCutOff, setCutOff] = useState(false);
  useEffect(() => {
    const events = new EventSource('events');
    events.onmessage = ({ data }: MessageEvent<string>) => {
      const next = JSON.parse(data) as PreviewState;
      document.title = `${next.title} – preview`;
      setState((last) => (last?.revision === next.revision ? last : next));
      setCutOff(false);
    };
    events.onerror = () => setCutOff(true);
    return () => events.close();
  }, []);

  if (!state) return isCutOff && <Frame title="Preview" isCutOff />;
  const { view, title, revision, language } = state;
  const shared = { title, revision, language, isCutOff };
  switch (view.kind) {
    case 'forms':
      return <FormsPage {...shared} view={view} />;
    case 'engine':
      return <EnginePage {...shared} view={view} />;
    case 'broken':
      return (
        <Frame {...shared}>
          <FaultList faults={view.faults} isInTheWay />
        </Frame>
      );
  }
}
