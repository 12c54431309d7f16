import {
  useEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { useEscape } from '../../components/focus/use-escape.js';
import { IconButton } from '../../components/icon-button.js';
import { useFormContext } from '../form-context.js';
import { ErrorCount } from './error-count.js';
import { goTo } from './go-to.js';
import { useCurrentSection } from './use-current-section.js';
import { useSections, type OutlineEntry } from './use-sections.js';

/** The main sections in a line, which opens into a list of all. Its links are one stop for the Tab key. */
export function Outline({ bar }: { readonly bar: RefObject<HTMLElement | null> }): ReactNode {
  const { t, controller, idPrefix } = useFormContext();
  const sections = useSections();
  const [isOpen, setOpen] = useState(false);
  const list = useRef<HTMLUListElement>(null);
  const topLevel = Math.min(...sections.map(({ level }) => level));
  const main = sections.filter(({ level }) => level === topLevel);
  const [reached, pick] = useCurrentSection(
    main.map(({ item }) => item),
    bar,
  );
  const current = main.find(({ item }) => item === reached);
  const listed = isOpen
    ? sections
    : main.filter(({ isWeighty, errors }) => isWeighty || errors > 0);
  const stop = listed.find((each) => each === current) ?? listed[0];
  useEffect(() => centre(list.current), [reached, isOpen]);
  const nav = useRef<HTMLElement>(null);
  useEscape(nav, isOpen, () => {
    setOpen(false);
    nav.current?.querySelector('button')?.focus();
  });
  if (sections.length < 2) return null;

  const mainOf = (section: OutlineEntry): OutlineEntry =>
    main.findLast((each) => sections.indexOf(each) <= sections.indexOf(section)) ?? section;
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    if (!moveFocus(event)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  return (
    // The keys are those of the links and the button inside.
    // eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions
    <nav
      ref={nav}
      className="htf-outline"
      aria-label={t('onThisPage')}
      data-open={isOpen ? '' : undefined}
      onKeyDown={onKeyDown}
      onBlur={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget)) setOpen(false);
      }}
    >
      <IconButton
        icon="list"
        name={t('allSections')}
        aria-expanded={isOpen}
        onClick={(button) => {
          // Safari does not focus a button that is clicked, and the list closes as the focus leaves.
          button.focus();
          setOpen(!isOpen);
        }}
      />
      <ul ref={list}>
        {listed.map((section) => (
          <li
            key={`${section.item.id} ${section.label}`}
            data-inner={section.level > topLevel ? '' : undefined}
          >
            <a
              href={`#${idPrefix}${section.item.id}-label`}
              tabIndex={section === stop ? 0 : -1}
              aria-current={section === current ? 'location' : undefined}
              onClick={(event) => {
                event.preventDefault();
                setOpen(false);
                goTo(section.item, controller, bar.current);
                pick(mainOf(section).item);
              }}
            >
              <span>{section.label}</span> <ErrorCount count={section.errors} />
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}

function moveFocus({ key, target, currentTarget }: KeyboardEvent<HTMLElement>): boolean {
  const stops = [...currentTarget.querySelectorAll<HTMLElement>('button, a')];
  const at = stops.findIndex((stop) => stop === target);
  const right = getComputedStyle(currentTarget).direction === 'rtl' ? -1 : 1;
  const to = {
    ArrowDown: at + 1,
    ArrowUp: at - 1,
    ArrowRight: at + right,
    ArrowLeft: at - right,
    Home: 1,
    End: stops.length - 1,
  }[key];
  if (to !== undefined) stops[to]?.focus();
  return to !== undefined;
}

// Not scrollIntoView, which would stop a scroll of the page that is under way.
function centre(list: HTMLElement | null): void {
  const link = list?.querySelector('[aria-current]')?.getBoundingClientRect();
  if (!list || !link) return;
  const { left, width } = list.getBoundingClientRect();
  list.scrollLeft += link.left + link.width / 2 - (left + width / 2);
}
