import { Listeners } from '../../payload/document-state.js';

export interface PreviewedFile {
  readonly name: string;
  readonly content: Blob;
  /** The attachment that it is, unless it is the file of a field. */
  readonly attachment?: string | undefined;
  /** Gets the focus back. */
  readonly opener: HTMLElement;
}

/** Which file of a task is shown beside its form. */
export class Previews {
  readonly changes = new Listeners();
  file: PreviewedFile | undefined;
  /** Counts the files that were shown. */
  revision = 0;
  /** How many places the page has for a preview. A host may have left out the attachments. */
  places = 0;
  #asked = 0;

  /** Of files that are on their way together, the last one asked for is shown. */
  async open(file: Omit<PreviewedFile, 'content'>, load: () => Promise<Blob>): Promise<void> {
    const turn = ++this.#asked;
    const content = await load();
    if (turn !== this.#asked || this.places === 0) return;
    this.revision++;
    this.#show({ ...file, content });
  }

  close(): void {
    this.#asked++;
    this.#show(undefined);
  }

  /** Counts a place, until the function that it returns is called. */
  offerPlace(): () => void {
    this.places++;
    this.changes.emit();
    return () => {
      this.places--;
      this.close();
    };
  }

  #show(file: PreviewedFile | undefined): void {
    this.file = file;
    this.changes.emit();
  }
}

const all = new WeakMap<object, Previews>();

export function previewsOf(session: object): Previews {
  const previews = all.get(session) ?? new Previews();
  all.set(session, previews);
  return previews;
}
