import {
  isObject,
  memberOf,
  parseJson,
  scalarText,
} from '../../services/operaton/forms/fields/json.js';
import type { Variable, Variables } from '../../services/operaton/forms/fields/variables.js';
import { readJsonFile } from '../../services/shared/json-file.js';
import { decodeUnicode } from '../../xml/decode.js';

/** Reads what `GET /task/{id}/variables?deserializeValues=false` gives. */
export function readVariables(content: Uint8Array, location: string): Variables {
  return readJsonFile(content, location, () => {
    const all = parseJson(decodeUnicode(content, location));
    const variables = [...(isObject(all) ? all : [])].map(([name, each]): [string, Variable] => {
      const [type, value] = ['type', 'value'].map((key) => scalarText(memberOf(each, key)));
      const info = memberOf(each, 'valueInfo');
      return [
        name,
        { type: type ?? '', value, valueInfo: Object.fromEntries(isObject(info) ? info : []) },
      ];
    });
    if (isObject(all) && variables.every(([, { type }]) => type)) return new Map(variables);
    throw new Error('Variables must be like { "amount": { "type": "Long", "value": 5 } }.');
  });
}
