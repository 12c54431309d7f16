import { base } from './english/base.js';
import { documentPage } from './english/document.js';
import { engine } from './english/engine.js';
import { entry } from './english/entry.js';
import { forms } from './english/forms.js';
import { navigation } from './english/navigation.js';
import { session } from './english/session.js';
import { verdict } from './english/verdict.js';

/** A host's complete translation need not have these, so each new message goes in one of them. */
export const additions = {
  ...engine,
  ...entry,
  ...forms,
  ...documentPage,
  ...navigation,
  ...session,
  ...verdict,
};

export const english = { ...base, ...additions };
