/** What is unknown about Oracle, each as a question that a real server may answer either way. */
const QUESTIONS = [
  'checksForStale',
  'saveRaisesVersion',
  'commentRaisesVersion',
  'outcomeStoresPayload',
  'erasesWhatIsLeftOut',
  'answersWritesInFull',
  'detailsListOutcomes',
  'detailsHoldBytes',
  'deadTokenIsSoapFault',
  'endRowIsIncluded',
  'historyHasReasons',
  'groupMustClaim',
  'pastAssigneeMayRead',
  'usesDefaultNamespace',
  'isBpelProcess',
  'answersArePlainSoap',
  'rulesApplyToOldVersions',
  'commentRightCoversUpdate',
  'heedsLocale',
  'fyiHasOutcome',
  'sequenceIsFlat',
] as const;

export type Reading = Record<(typeof QUESTIONS)[number], boolean>;

/** Ways in which a server may be set up wrongly, or break what the adapter relies on. */
export interface Quirks {
  /** Otherwise the content of a file is stored as the text that it is. */
  decodesFiles: boolean;
  servesFiles: 'bytes' | 'loginPage' | 'redirect' | 'empty' | 'missing';
  /** Otherwise each file has the size 0. */
  listsFileSizes: boolean;
  demandsWsSecurity: boolean;
  mayActOnBehalf: boolean;
  /** The context is then the administrator's, who sees every task. */
  ignoresOnBehalfOf: boolean;
  showsAnyTask: boolean;
  knowsSequence: boolean;
}

export const SOUND: Readonly<Quirks> = {
  decodesFiles: true,
  servesFiles: 'bytes',
  listsFileSizes: true,
  demandsWsSecurity: false,
  mayActOnBehalf: true,
  ignoresOnBehalfOf: false,
  showsAnyTask: false,
  knowsSequence: true,
};

// Any two subsets of four out of seven overlap, and each has a member that the other lacks. So with an
// eighth reading that is in none, every two questions get all four pairs of answers.
const SUBSETS = Array.from({ length: 128 }, (_, bits) => bits).filter(
  (bits) => bits.toString(2).replaceAll('0', '').length === 4,
);

/** The first answers every question with yes. */
export const READINGS = [7, 0, 1, 2, 3, 4, 5, 6].map(
  (bit) =>
    Object.fromEntries(
      QUESTIONS.map((question, at) => [question, ((SUBSETS[at] >> bit) & 1) === 0]),
    ) as Reading,
);
