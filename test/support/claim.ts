import { attr, complex, el, MANY, OPTIONAL } from './schemas.js';

const SOME = 'maxOccurs="unbounded"';
const texts = (...names) => names.map((name) => el(name, 'xs:string', OPTIONAL)).join('');
const extended = (name, base, attributes) =>
  `<xs:complexType name="${name}"><xs:simpleContent><xs:extension base="${base}">${attributes}</xs:extension></xs:simpleContent></xs:complexType>`;

/** An insurance claim under a schema that is too big to show whole. */
export const CLAIM = {
  globals:
    extended('Sum', 'xs:decimal', attr('ccy', 'xs:string', 'use="required"')) +
    extended('Code', 'xs:string', attr('register') + attr('edition')) +
    complex(
      el('name') +
        el('number', 'Code', OPTIONAL) +
        el('seat', complex(texts('road', 'town', 'floor')), OPTIONAL) +
        el('pay', complex(`<xs:choice>${el('giro') + el('cheque')}</xs:choice>`), OPTIONAL),
      '',
      'Person',
    ),
  particles:
    el('claimNumber') +
    el('reported', 'xs:date') +
    el('claimant', 'Person') +
    el('insurer', 'Person') +
    el('policy', complex(el('id') + texts('tariff')), OPTIONAL) +
    el('remark', 'xs:string', MANY) +
    el(
      'loss',
      complex(
        el('thing', complex(el('name') + texts('serial'))) +
          el('bought', 'xs:date', OPTIONAL) +
          el('worth', 'Sum') +
          el('witness', 'xs:string', MANY),
      ),
      SOME,
    ) +
    el('totals', complex(el('claimedSum', 'Sum') + el('excessSum', 'Sum') + el('paidSum', 'Sum'))) +
    el('extras', complex(texts(...Array.from({ length: 150 }, (_, at) => `extra${at}`))), OPTIONAL),
};

const person = (tag, name, town) =>
  `<${tag}><name>${name}</name><number register="R1" edition="4">77</number>` +
  `<seat><road>Long Lane</road><town>${town}</town></seat><pay><giro>12-34</giro></pay></${tag}>`;
const loss = (name, worth, more = '') =>
  `<loss><thing><name>${name}</name></thing><bought>2029-05-01</bought><worth ccy="EUR">${worth}</worth>${more}</loss>`;

export const claim =
  '<r><claimNumber>C-204</claimNumber><reported>2030-02-03</reported>' +
  person('claimant', 'Ada Brook', 'Leeds') +
  person('insurer', 'Northern Mutual', 'York') +
  '<policy><id>P-9</id></policy><remark>Storm</remark>' +
  loss('Garden shed', '1200.5', '<witness>Bo Dale</witness><witness>Cy Ames</witness>') +
  loss('Fence', '300') +
  '<totals><claimedSum ccy="EUR">1500.5</claimedSum><excessSum ccy="EUR">100</excessSum>' +
  '<paidSum ccy="EUR">1400.5</paidSum></totals></r>';
