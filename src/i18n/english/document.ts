/** The parts of a document's page: summary, folds and tables. */
export const documentPage = {
  typeAsText: 'Type as text',
  columnSum: 'Calculated sum',
  moreInputs: 'More',
  keyFacts: 'Key facts',
  moreValues: '{count} more',
  moreNamed: '{count} more: {labels}',
  moreIn: '{count} more in {label}: {labels}',
  foldedValues: '{count} {count|value|values}',
  addOrRemoveIn: 'Add or remove in {label}',
  addAnother: 'Add another {label}',
  insteadOf: '{label}, instead of {other}',
};
