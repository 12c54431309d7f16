import { restriction } from '../support/schemas.js';

const options = restriction('xs:token', { enumeration: ['a', 'b'] }, 'Options');
export const globals =
  options +
  restriction('xs:string', {}, 'text') +
  restriction('xs:string', {}, 'Email') +
  restriction('xs:string', {}, 'IBAN') +
  '<xs:simpleType name="Many"><xs:list itemType="Options"/></xs:simpleType>';

/**
 * What every widget is tried with. `entered` is the control's value after an edit, and `keys` are
 * what a person presses in a browser for that edit, where that is not the same text. A tick box has
 * neither, and is clicked. Pasting `pasted` over the value gives the same result.
 */
export const widgetCases = [
  {
    type: 'xs:string',
    tag: 'input',
    loaded: '0006',
    reads: '0006',
    entered: '0007',
    pasted: '\u200E0007\r\n',
    sent: '0007',
  },
  {
    type: 'text',
    tag: 'textarea',
    loaded: 'a',
    reads: 'a',
    entered: 'a\nb',
    pasted: 'a\u2028b',
    sent: 'a\nb',
  },
  {
    type: 'xs:long',
    tag: 'input',
    loaded: '9007199254740993',
    reads: '9007199254740993',
    entered: ' 9007199254740995 ',
    pasted: '9,007,199,254,740,995\n',
    sent: '9007199254740995',
  },
  {
    type: 'xs:decimal',
    tag: 'input',
    loaded: '3.10',
    reads: '3.10',
    entered: '-1234.50',
    pasted: '($1,234.50)',
    sent: '-1234.50',
  },
  {
    type: 'xs:boolean',
    tag: '[type=checkbox]:checked',
    loaded: '1',
    reads: 'Yes',
    pasted: 'FALSE',
    sent: '0',
  },
  {
    type: 'xs:date',
    tag: '[type=date]',
    loaded: '2024-07-24',
    reads: 'Jul 24, 2024',
    entered: '2030-07-25',
    keys: '07252030',
    pasted: '2030-07-25',
    sent: '2030-07-25',
  },
  {
    type: 'xs:time',
    tag: '[type=time]',
    loaded: '09:30:15.25Z',
    reads: '9:30:15 AM UTC',
    entered: '10:00',
    keys: '100000',
    pasted: '10:00:00.00 AM',
    sent: '10:00:00.00Z',
  },
  {
    type: 'xs:dateTime',
    tag: '[type=datetime-local]',
    loaded: '2024-07-24T23:30:00-05:00',
    reads: 'Jul 24, 2024, 11:30 PM UTC-05:00',
    entered: '2024-07-25T01:00',
    keys: '072520240100A',
    pasted: '7/25/2024\t1:00 AM',
    sent: '2024-07-25T01:00:00-05:00',
  },
  {
    type: 'xs:duration',
    tag: '[role=group] input',
    loaded: 'P1Y',
    reads: '1 year',
    entered: '2',
    pasted: '2 years',
    sent: 'P2Y',
  },
  {
    type: 'Options',
    tag: 'select',
    loaded: ' a ',
    reads: 'a',
    entered: 'b',
    pasted: 'B ',
    sent: 'b',
  },
  { type: 'Many', tag: '[type=checkbox]', loaded: 'b', reads: 'b', pasted: 'b, a', sent: 'b a' },
  {
    type: 'xs:gYear',
    tag: 'input',
    loaded: '2024',
    reads: '2024',
    entered: '2025',
    pasted: ' 2025\u200B',
    sent: '2025',
  },
  {
    type: 'Email',
    tag: 'input',
    loaded: 'ann@example.com',
    reads: 'ann@example.com',
    entered: 'bob@example.com ',
    pasted: 'Bob <bob@example.com>\u200B ',
    sent: 'bob@example.com',
  },
  {
    type: 'IBAN',
    tag: 'input',
    loaded: 'GB82WEST12345698765432',
    reads: 'GB82 WEST 1234 5698 7654 32',
    entered: 'de89 3704 0044 0532 0130 00',
    pasted: 'IBAN: DE89\xA03704\xA00044\xA00532\xA00130\xA000',
    sent: 'DE89370400440532013000',
  },
];
