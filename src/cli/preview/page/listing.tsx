import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '../../../components/button.js';
import { changedLines } from './changed-lines.js';

interface ListingProps {
  readonly name: string;
  readonly title: string;
  readonly text: string;
}

/** A text as it is, with its latest change marked and in sight. */
export function Listing({ name, title, text }: ListingProps): ReactNode {
  const [[earlier, latest], setTexts] = useState([text, text]);
  if (latest !== text) setTexts([latest, text]);
  const [before, changed, after] = changedLines(earlier, latest);
  const [copied, setCopied] = useState<string>();
  const box = useRef<HTMLPreElement>(null);
  useEffect(() => {
    const [pre, mark] = [box.current, box.current?.querySelector('mark')];
    if (!pre || !mark) return;
    // scrollIntoView would move the page too, where the pane lies below the form.
    const top = mark.offsetTop - pre.scrollTop;
    if (top < 0 || top + mark.offsetHeight > pre.clientHeight)
      pre.scrollTop = mark.offsetTop - pre.clientHeight / 3;
  }, [latest]);
  const copy = (): void =>
    void navigator.clipboard.writeText(text).then(
      () => setCopied(text),
      () => box.current && getSelection()?.selectAllChildren(box.current),
    );
  return (
    <section className="htf-trial-listing" data-listing={name}>
      <div>
        <h2 id={`${name}-title`}>{title}</h2>
        <Button look="link" aria-describedby={`${name}-title`} onClick={copy}>
          {copied === text ? 'Copied' : 'Copy'}
        </Button>
      </div>
      {/* eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must be able to scroll it. */}
      <pre ref={box} tabIndex={0} role="region" aria-labelledby={`${name}-title`} translate="no">
        {before}
        {changed && <mark>{changed}</mark>}
        {after}
      </pre>
    </section>
  );
}
