/** The parts of a document's page: summary, folds and tables. */
export const documentPage = {};
