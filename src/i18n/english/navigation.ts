/** Finding one's way on a long page, and working in a table. */
export const navigation = {
  onThisPage: 'On this page',
  allSections: 'All sections',
  findInForm: 'Find a field or a value',
  matchCount: '{count} {count|match|matches}',
  firstMatches: 'The first {count} matches. Type more to narrow them down.',
  errorCount: '{count} {count|error|errors}',
  nextError: 'Next error',
  previousError: 'Previous error',

  redo: 'Redo',
  added: '{label} was added.',
  moved: '{label} was moved.',
  pastedInto: 'Cells were pasted into {label}.',
  undone: 'Undone: {change}',

  pasted: '{count} {count|row was|rows were} pasted.',
  nothingPasted: 'Nothing was pasted.',
  pasteRowsLeftOut: '{count} {count|row|rows} did not fit: the table takes no more than {most}.',
  pasteCellsLeftOut: '{count} {count|cell|cells} did not fit in the table’s columns.',
  pasteCellsReadOnly: '{count} read-only {count|cell was|cells were} skipped.',
  pasteCellsBad: '{count} {count|cell needs|cells need} your attention.',
};
