import { base } from './english/base.js';
import { documentPage } from './english/document.js';
import { entry } from './english/entry.js';
import { navigation } from './english/navigation.js';
import { session } from './english/session.js';
import { verdict } from './english/verdict.js';

export const english = {
  ...base,
  ...entry,
  ...documentPage,
  ...navigation,
  ...session,
  ...verdict,
};
