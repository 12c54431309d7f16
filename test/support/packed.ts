import { packSchema } from '../../src/xsd/packed/pack-schema.js';
import { reachableFrom } from '../../src/xsd/packed/reachable.js';
import { unpackSchema } from '../../src/xsd/packed/unpack-schema.js';

export const packedText = ({ components, warnings }, root?) =>
  JSON.stringify(packSchema(reachableFrom(components, root), warnings));

/** The schema as a page has it, once the handler has sent it for this root. */
export const sentCompiled = (schema, root?) => unpackSchema(JSON.parse(packedText(schema, root)));
