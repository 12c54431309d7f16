import { searchFor, spellingsOf, wordsIn, type Spelt } from '../../entry/search.js';

const BLOCK = 16;
/** In letters. */
const RUN = 4;
const BITS = 8192;

/** Texts to search, by their place. A block of them that lacks a part of a word is passed over. */
export class WordIndex {
  readonly #texts: Spelt[] = [];
  /** For each block, a Bloom filter of the runs of letters in its texts. */
  readonly #filters: Uint8Array[] = [];

  add(text: string): void {
    const spelt = spellingsOf(text);
    const block = Math.floor((this.#texts.push(spelt) - 1) / BLOCK);
    const filter = (this.#filters[block] ??= new Uint8Array(BITS / 8));
    for (const spelling of new Set(spelt))
      for (const bit of bitsOf(spelling)) filter[bit >> 3] = (filter[bit >> 3] ?? 0) | maskOf(bit);
  }

  /** A test of whether the text at a place has every word of the query. */
  searchFor(query: string): (place: number) => boolean {
    const tests = searchFor(query);
    if (tests.length === 0) return () => true;
    const words = wordsIn(query).map((spelt) => [...new Set(spelt)].map(bitsOf));
    const mayHave = this.#filters.map((filter) => {
      const isSet = (bit: number): boolean => ((filter[bit >> 3] ?? 0) & maskOf(bit)) !== 0;
      return words.every((spellings) => spellings.some((bits) => bits.every(isSet)));
    });
    return (place) =>
      mayHave[Math.floor(place / BLOCK)] === true &&
      tests.every((isIn) => isIn(this.#texts[place] ?? []));
  }
}

function bitsOf(text: string): number[] {
  const bits: number[] = [];
  for (let start = 0; start + RUN <= text.length; start++) {
    let hash = 0;
    for (let at = start; at < start + RUN; at++) hash = (hash * 31 + text.charCodeAt(at)) % BITS;
    bits.push(hash);
  }
  return bits;
}

function maskOf(bit: number): number {
  return 1 << (bit & 7);
}
