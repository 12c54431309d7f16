import { styleText } from './style-text.js';

// A page's rules cannot match in a shadow root, but what they set on the element is inherited. Its
// font is welcome. Its root size is not: Bootstrap 3 and others make that 10px.
const FRAME_STYLES = `
  :host { display: block; }
  :host([hidden]) { display: none; }
  .htf-frame {
    all: initial;
    display: block;
    font-family: inherit;
    visibility: inherit;
    pointer-events: inherit;
  }
  .htf-frame .htf-task { font-size: var(--htf-font-size, 0.875em); }
`;

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** A constructed sheet, since `default-src 'self'` forbids a `<style>`. Each document needs its own. */
export function adoptStyles(shadow: ShadowRoot): void {
  const { ownerDocument } = shadow;
  const view = ownerDocument.defaultView;
  // jsdom has no such sheets, and lays nothing out.
  if (!view || !shadow.adoptedStyleSheets) return;
  let sheet = sheets.get(ownerDocument);
  if (!sheet) {
    sheets.set(ownerDocument, (sheet = new view.CSSStyleSheet()));
    sheet.replaceSync(styleText + FRAME_STYLES);
  }
  if (!shadow.adoptedStyleSheets.includes(sheet))
    shadow.adoptedStyleSheets = [sheet, ...shadow.adoptedStyleSheets];
}
