import { errorAt, type Source } from './document-error.js';
import { pastLimit, type Limits } from './limits.js';
import { NCNAME } from './names.js';
import {
  decodeReferences,
  FORBIDDEN_CHARACTER,
  predefinedEntities,
  referencedCode,
} from './text.js';

const REFERENCE = new RegExp(`&(?:(#[0-9]+|#x[0-9a-fA-F]+|${NCNAME});)?`, 'gu');
const MAX_NESTING = 64;

/** The general entities of one document. Checks references, and bounds what they expand to. */
export class Entities {
  /** The replacement text, or undefined for an external entity. */
  readonly #declared = new Map<string, string | undefined>();
  readonly #lengths = new Map<string, number>();
  readonly #expansions = new Map<string, string>();
  readonly #open = new Set<string>();
  readonly #source: Source;
  readonly #limits: Limits;
  #total = 0;

  constructor(source: Source, limits: Limits) {
    this.#source = source;
    this.#limits = limits;
  }

  declare(name: string, literal: string | undefined, offset: number): void {
    // XML 1.0, 4.2 and 4.5: the first declaration binds, and character references expand at once.
    if (this.#declared.has(name)) return;
    const text = literal
      ?.replace(/\r\n?/g, '\n')
      .replace(REFERENCE, (whole, reference?: string) =>
        reference?.startsWith('#') ? this.#character(reference, offset) : whole,
      );
    this.#declared.set(name, text);
  }

  /** Throws unless every reference in `raw`, which starts at `offset`, can be expanded. */
  check(raw: string, offset: number): void {
    if (!raw.includes('&')) return;
    for (const match of raw.matchAll(REFERENCE)) {
      this.#total += this.#lengthOf(match[1], offset + match.index);
      if (this.#total > this.#limits.maxEntityExpansion) {
        const what = 'Entities expand to more characters';
        const reason = pastLimit(what, 'maxEntityExpansion', this.#limits);
        throw errorAt(this.#source, offset + match.index, reason, 'limit');
      }
    }
  }

  readonly expand = (name: string): string => {
    const text =
      this.#expansions.get(name) ?? decodeReferences(this.#declared.get(name) ?? '', this.expand);
    this.#expansions.set(name, text);
    return text;
  };

  #lengthOf(name: string | undefined, offset: number): number {
    const refuse = (reason: string): Error => errorAt(this.#source, offset, reason);
    if (name === undefined) throw refuse('An "&" starts no reference. Write it as "&amp;".');
    if (name.startsWith('#')) this.#character(name, offset);
    if (name.startsWith('#') || predefinedEntities.has(name)) return 0;
    const known = this.#lengths.get(name);
    if (known !== undefined) return known;

    if (!this.#declared.has(name)) throw refuse(`The entity "&${name};" is not declared.`);
    const text = this.#declared.get(name);
    if (text === undefined) throw refuse(`"&${name};" is an external entity, which is never read.`);
    if (text.includes('<')) throw refuse(`The entity "&${name};" holds markup; only text can.`);
    if (this.#open.has(name)) throw refuse(`The entity "&${name};" refers to itself.`);
    if (this.#open.size > MAX_NESTING) throw refuse(`Entities nest over ${MAX_NESTING} deep.`);

    this.#open.add(name);
    let length = text.length;
    for (const match of text.matchAll(REFERENCE)) length += this.#lengthOf(match[1], offset);
    this.#open.delete(name);
    this.#lengths.set(name, length);
    return length;
  }

  #character(reference: string, offset: number): string {
    const code = referencedCode(reference);
    const character = code > 0x10ffff ? '\0' : String.fromCodePoint(code);
    if (!FORBIDDEN_CHARACTER.test(character)) return character;
    throw errorAt(this.#source, offset, `"&${reference};" is not a character that XML allows.`);
  }
}
