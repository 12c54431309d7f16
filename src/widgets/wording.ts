import { createContext, useContext } from 'react';
import { translator, type Translate } from '../i18n/messages.js';

export interface Wording {
  readonly t: Translate;
  readonly locale: string;
}

export const WordingContext = createContext<Wording>({ t: translator(), locale: 'en' });

export function useWording(): Wording {
  return useContext(WordingContext);
}
