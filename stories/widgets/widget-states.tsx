import type { Meta } from '@storybook/react-vite';
import type { Registry } from 'human-task-form';
import { useMemo, type ReactNode } from 'react';
import { expect } from 'storybook/test';
import { Example } from '../stage/example.js';
import { steps } from '../stage/person.js';
import { exampleXml, tags } from '../stage/xsd-fragments.js';
import { STATES, type State } from './states.js';

export interface WidgetStatesProps {
  /** The XSD type of each field. */
  readonly type: string;
  /** The definitions that the type needs. */
  readonly types?: string;
  /** Valid content, as XML. */
  readonly value: string;
  /** Content that the type refuses. */
  readonly invalid: string;
  readonly states: readonly State[];
  /** Goes before each state in the field's name, for a widget that is picked by name. */
  readonly prefix?: string;
  readonly registry?: Registry;
  /** The name of a widget that only a rule asks for. */
  readonly widget?: string;
}

const ATTRIBUTES: Partial<Record<State, string>> = {
  optional: ' minOccurs="0"',
  nil: ' nillable="true"',
  readOnlyEmpty: ' minOccurs="0"',
};

function nameOf(state: State, prefix = ''): string {
  return prefix ? prefix + state.charAt(0).toUpperCase() + state.slice(1) : state;
}

/** One field for each state, named after it. */
export function WidgetStates(props: WidgetStatesProps): ReactNode {
  const { type, types, value, invalid, prefix, registry, widget } = props;
  const states = STATES.filter((state) => props.states.includes(state));
  const contents: Partial<Record<State, string>> = { filled: value, invalid, readOnly: value };
  const declare = (state: State): string =>
    `<xs:element name="${nameOf(state, prefix)}" type="${type}"${ATTRIBUTES[state] ?? ''}/>`;
  const write = (state: State): string[] => {
    const [name, content] = [nameOf(state, prefix), contents[state]];
    if (state === 'nil') return [`<${name} xsi:nil="true"/>`];
    return content === undefined ? [] : [tags({ [name]: content })];
  };
  const rules = useMemo(
    () => (widget ? { rules: props.states.map((path) => ({ path, widget })) } : undefined),
    [props.states, widget],
  );
  return (
    <Example
      {...{ types, registry, rules }}
      explains
      elements={states.map(declare).join('\n')}
      xml={exampleXml(...states.flatMap(write))}
      readOnly={[nameOf('readOnly', prefix), nameOf('readOnlyEmpty', prefix)]}
    />
  );
}

/** What the stories of `WidgetStates` share. */
export const statesMeta = {
  component: WidgetStates,
  args: { states: STATES },
  argTypes: {
    states: { control: 'inline-check', options: STATES },
    registry: { control: false },
  },
} satisfies Meta<typeof WidgetStates>;

export const showsEachState: NonNullable<Meta<typeof WidgetStates>['play']> = steps(
  async (person, { args: { states, prefix } }) => {
    const marks: Readonly<Record<Exclude<State, 'readOnlyEmpty'>, string>> = {
      required: '[data-required]:not([data-invalid])',
      optional: ':not([data-required], [data-invalid])',
      filled: ':not([data-invalid], :has([data-invalid]))',
      invalid: ':is([data-invalid], :has([data-invalid]))',
      nil: ':has(input[type="checkbox"]:checked)',
      readOnly: '[data-readonly]:not(:has(input, select, textarea))',
    };
    await person.find('[data-testid="xml"]');
    // A read-only group with nothing in it is not drawn at all.
    for (const state of states.filter((each) => each !== 'readOnlyEmpty'))
      await expect(await person.field(nameOf(state, prefix), marks[state])).toBeVisible();
  },
);
