import { escapeAttribute, type Style } from '../../xml/escape.js';
import {
  freePrefix,
  prefixFor,
  prefixOf,
  XSI_NAMESPACE,
  type Name,
  type Scope,
} from '../../xml/names.js';
import { tokensOf } from '../../xml/text.js';

/** Finds prefixes for new names, and collects the declarations that one start tag must gain. */
export class Prefixes {
  readonly #added = new Map<string, string>();

  constructor(
    private readonly preferred: Scope,
    private readonly style: Style,
  ) {}

  /** For an element's name or a QName value, either of which may use the default namespace. */
  qualify(name: Name, scope: Scope): string {
    return name.namespace === (scope.get('') ?? '')
      ? name.local
      : this.qualifyAttribute(name, scope);
  }

  qualifyAttribute({ namespace, local }: Name, scope: Scope): string {
    if (namespace === '') return local;
    const bound = prefixFor(namespace, scope) ?? prefixFor(namespace, this.#added);
    if (bound) return `${bound}:${local}`;
    const liked = namespace === XSI_NAMESPACE ? 'xsi' : prefixFor(namespace, this.preferred);
    const isFree = liked && !scope.has(liked) && !this.#added.has(liked);
    const prefix = isFree ? liked : freePrefix(scope, this.#added, this.preferred);
    this.#added.set(prefix, namespace);
    return `${prefix}:${local}`;
  }

  /** Declares the schema's prefixes that the QNames in `text` rely on. */
  declareUsedIn(text: string, scope: Scope): void {
    for (const prefix of tokensOf(text).map(prefixOf)) {
      const namespace = this.preferred.get(prefix);
      if (namespace !== undefined && !scope.has(prefix)) this.#added.set(prefix, namespace);
    }
  }

  get declarations(): string {
    return Array.from(
      this.#added,
      ([prefix, namespace]) => ` xmlns:${prefix}="${escapeAttribute(namespace, '"', this.style)}"`,
    ).join('');
  }
}
