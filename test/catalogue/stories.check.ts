import { beforeEach, describe, expect, test, vi } from 'vitest';
import { accountLookup, dropDowns } from '../../src/index.js';
import { STATES } from '../../stories/widgets/states.js';
import { builtEntries, withCatalogue, type Tab } from './catalogue.js';
import { BLANK_CANVAS, inspectStory, NO_FINDINGS, play, setGlobals } from './inspect-story.js';

// A registry does not list its widgets, so they are noted as it is made.
const registered = vi.hoisted(() => new Set<string>());
vi.mock('../../src/widgets/registry.js', async (original) => {
  const actual = await original();
  const registryOf = (entries, fallbacks) => {
    for (const { name } of [...entries, ...Object.values(fallbacks)]) registered.add(name);
    return actual.registryOf(entries, fallbacks);
  };
  return { ...actual, registryOf };
});

const entries = builtEntries().filter(({ tags }) => !tags.includes('planted'));
const stories = entries.filter(({ type }) => type === 'story');
const open = withCatalogue();

let tab: Tab | undefined;
beforeEach(async ({ onTestFailed }) => {
  tab ??= await open(BLANK_CANVAS);
  // One broken story must not fail those after it.
  onTestFailed(async () => {
    await tab?.page.close();
    tab = undefined;
  });
});

describe('a story plays, logs no error, and passes axe in light and dark', () => {
  test.for(stories.map(({ id }) => id))('%s', async (id) => {
    expect(await inspectStory(tab, id)).toEqual(NO_FINDINGS);
  });
});

describe('the check finds a planted fault', () => {
  const one = (text: string) => [expect.stringContaining(text)];
  const inBoth = (rule: string) => ({ light: one(rule), dark: one(rule) });
  test.for([
    ['failing-play', { play: one('Not on the page'), logged: expect.any(Array) }],
    ['logged-error', { logged: ['A planted error'] }],
    ['missing-label', inBoth('label: <input')],
    ['faint-in-the-dark', { dark: one('color-contrast') }],
    ['skipped-heading', inBoth('heading-order')],
    ['small-targets', inBoth('target-size')],
  ])('%s', async ([name, findings]) => {
    expect(await inspectStory(tab, `planted--${name}`)).toEqual({ ...NO_FINDINGS, ...findings });
  });
});

test('a story keeps its state when the theme changes, so axe sees that state in both', async () => {
  await play(tab.page, 'task-page-work-in-progress--conflict', { theme: 'light' });
  await setGlobals(tab.page, { theme: 'dark' });
  expect(await tab.page.locator('[data-htf-theme=dark] [role=alert]').innerText()).toContain(
    'You both changed',
  );
});

test('every story has a play function', () => {
  expect(stories.filter(({ tags }) => !tags.includes('play-fn')).map(({ id }) => id)).toEqual([]);
});

test('every registered widget has a story with every state', async () => {
  const drawn = new Set<string>();
  for (const { id } of stories.filter(({ tags }) => tags.includes('widget-states'))) {
    await play(tab.page, id);
    const choices = await tab.page
      .locator('[data-widget]')
      .evaluateAll((all) => all.map(({ dataset }) => [dataset.widget, dataset.for]));
    for (const [widget, path] of choices) {
      const [state, part] = path.replace(/^ddl/, '').toLowerCase().split('/');
      drawn.add(`${widget}: ${state}`);
      // A nil group has no parts, and with none it is a plain group.
      if (part || choices.some(([, other]) => other.startsWith(`${path}/`)))
        drawn.add(`${widget}: nil`);
    }
  }
  const sourced = [dropDowns({}).name, accountLookup(vi.fn()).name, 'search field'];
  // Its control needs a task's service, so it is looked at on a real engine instead.
  const alone = [...registered].filter((widget) => widget !== 'stored file');
  const wanted = [...alone, ...sourced].flatMap((widget) =>
    STATES.map((state) => `${widget}: ${state.toLowerCase()}`),
  );
  expect(registered).toContain('string');
  expect(wanted.filter((each) => !drawn.has(each))).toEqual([]);
});

describe('a docs page draws all its stories without an error', () => {
  test.for(entries.filter(({ type }) => type === 'docs').map(({ id }) => id))('%s', async (id) => {
    const { page, errors } = await open(`/iframe.html?viewMode=docs&id=${id}`);
    await page.locator('.sbdocs-content h1').first().waitFor();
    await expect.poll(() => page.locator('.sb-story:not(:has(.stage-column > *))').count()).toBe(0);
    await page.close();
    expect(errors).toEqual([]);
  });
});
