import { expect, test } from 'vitest';
import { findRepeat } from '../../src/payload/paths/locate.js';
import { addRowTo } from '../../src/presentation/new-row.js';
import { attr, complex, el, MANY, open, OPTIONAL } from '../support/schemas.js';

const optional = (...names) => names.map((name) => el(name, 'xs:string', OPTIONAL)).join('');
const ballast = optional(...Array.from({ length: 160 }, (_, n) => `spare${n}`));
const line = complex(
  el('id') +
    optional('note', 'memo') +
    el('price', complex(optional('net', 'gross')), OPTIONAL) +
    `<xs:choice minOccurs="0">${el('mail')}${el('post', complex(el('city')))}</xs:choice>`,
  attr('kind') + attr('ref'),
);
const first =
  '<line ref="a"><id>1</id><memo>m</memo><price><gross>2</gross></price><post><city>c</city></post></line>';
const shownIn = (item) =>
  item.kind === 'value'
    ? [item.path]
    : item.children.filter((each) => each.visible).flatMap(shownIn);

test('a new row has the inputs and the branch of the row before, and so has the next', async () => {
  const { root } = await open(el('line', line, MANY) + ballast, `<r>${first}</r>`);
  const list = findRepeat(root, 'line');
  for (const number of [2, 3]) {
    expect(shownIn(addRowTo(list))).toEqual(
      ['@ref', 'id', 'memo', 'price/gross', 'post/city'].map((step) => `line[${number}]/${step}`),
    );
  }
});

test('it writes no more than a plain new row', async () => {
  const payload = await open(el('line', line, MANY) + ballast, `<r>${first}</r>`);
  addRowTo(findRepeat(payload.root, 'line'));
  payload.setValue('line[2]/id', '2');
  expect(payload.toXml()).toBe(`<r>${first}<line><id>2</id></line></r>`);
});
