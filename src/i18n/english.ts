import { base } from './english/base.js';
import { chain } from './english/chain.js';
import { changes } from './english/changes.js';
import { documentPage } from './english/document.js';
import { engine } from './english/engine.js';
import { entry } from './english/entry.js';
import { forms } from './english/forms.js';
import { inbox } from './english/inbox.js';
import { navigation } from './english/navigation.js';
import { oracle } from './english/oracle.js';
import { parts } from './english/parts.js';
import { session } from './english/session.js';
import { start } from './english/start.js';
import { verdict } from './english/verdict.js';
import { workspace } from './english/workspace.js';

/** A host's complete translation need not have these, so each new message goes in one of them. */
export const additions = {
  ...engine,
  ...entry,
  ...forms,
  ...documentPage,
  ...navigation,
  ...parts,
  ...session,
  ...verdict,
  ...workspace,
  ...inbox,
  ...changes,
  ...start,
  ...chain,
  ...oracle,
};

export const english = { ...base, ...additions };
