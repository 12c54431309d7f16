/** Every case that is judged otherwise than the suite expects. The run fails if this is not exact. */
export const KNOWN_MISSES = [
  {
    reason:
      'The expected verdict contradicts the order of gDay and gMonth; libxml2 and Xerces agree with us.',
    cases: [
      ...['2-2', '2-3', '2-4'].map((each) => `NISTXML-SV-II-atomic-gDay-maxInclusive-${each}`),
      ...['3-2', '3-3', '3-4', '3-5'].map(
        (each) => `NISTXML-SV-IV-atomic-gDay-maxInclusive-${each}`,
      ),
      ...['3-2', '3-3', '3-5'].map((each) => `NISTXML-SV-II-atomic-gMonth-minExclusive-${each}`),
    ],
  },
  {
    reason: 'The schema redefines or imports an .xsdmod file that is not in the archive.',
    cases: [
      'xsd003a.v00',
      'xsd003b.n00',
      'xsd003b.n01',
      'xsd003b.v00',
      'xsd003b.v01',
      'xsd004.n00',
      'xsd004.v00',
      'xsd021.n01',
      'xsd021.v00',
    ],
  },
  {
    reason:
      'The instance needs a schema that the case does not list. A payload never chooses what is read.',
    cases: [
      'targetNS00101m1_p',
      'ST_targetNS00101m2_p',
      'attgD034',
      'ctL021',
      'particlesB013',
      'schA1',
    ],
  },
  {
    reason:
      'A prohibited attribute is present and expected to pass; libxml2 and Xerces agree with us.',
    cases: ['attP031'],
  },
  {
    reason:
      'An include that cannot be read is an error here, since the form would silently lack fields.',
    cases: ['anyURI_a002'],
  },
];
