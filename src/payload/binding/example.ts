import { DocumentError } from '../../xml/document-error.js';
import { parseXml } from '../../xml/parse.js';
import type { ElementItem } from '../items/element-item.js';
import { follow, sketchOfXml } from './sketch.js';

/** Has a form offer what the example has. Only its names are read. */
export function followExample(root: ElementItem, xml: string, takesAnyName: boolean): void {
  const example = parseXml(xml, 'example', root.state.settings.limits);
  const { local } = root.declaration.name;
  if (!takesAnyName && example.local !== local) {
    const reason = `Its root element is <${example.local}>, but the form is for <${local}>.`;
    throw new DocumentError('definition', reason, { location: 'example' });
  }
  follow(root, sketchOfXml([example]));
}
