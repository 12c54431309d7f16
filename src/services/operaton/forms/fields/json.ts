/** A number as it was written, since `number` would round it. */
export class JsonNumber {
  constructor(readonly text: string) {}
}

export type Scalar = null | boolean | string | JsonNumber;
export type JsonObject = ReadonlyMap<string, Json>;
export type Json = Scalar | readonly Json[] | JsonObject;

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s"[\]{},:]+/g;
const DEEPEST = 60;

export function isList(json: Json | undefined): json is readonly Json[] {
  return Array.isArray(json);
}

export function isObject(json: Json | undefined): json is JsonObject {
  return json instanceof Map;
}

export function memberOf(json: Json | undefined, name: string): Json | undefined {
  return isObject(json) ? json.get(name) : undefined;
}

/** Undefined for null, a list and an object. */
export function scalarText(json: Json | undefined): string | undefined {
  if (json instanceof JsonNumber) return json.text;
  return typeof json === 'string' || typeof json === 'boolean' ? String(json) : undefined;
}

/** Keeps the order of members and the text of numbers. Throws a `SyntaxError`. */
export function parseJson(text: string): Json {
  JSON.parse(text);
  const tokens = text.match(TOKEN) ?? [];
  let at = 0;
  const read = (depth: number): Json => {
    if (depth > DEEPEST) throw new SyntaxError(`It is nested over ${DEEPEST} deep.`);
    const token = tokens[at++] ?? 'null';
    if (token !== '[' && token !== '{')
      return /^[-\d]/.test(token) ? new JsonNumber(token) : (JSON.parse(token) as Scalar);
    const [entries, members] = [[] as Json[], new Map<string, Json>()];
    while (tokens[at] !== ']' && tokens[at] !== '}') {
      if (token === '[') entries.push(read(depth + 1));
      else members.set(scalarText(read(depth)) ?? '', read(depth + 1));
    }
    at++;
    return token === '[' ? entries : members;
  };
  return read(0);
}

export function writeJson(json: Json): string {
  if (json instanceof JsonNumber) return json.text;
  if (isList(json)) return `[${json.map(writeJson).join(',')}]`;
  if (!isObject(json)) return JSON.stringify(json);
  const members = [...json].map(([name, each]) => `${JSON.stringify(name)}:${writeJson(each)}`);
  return `{${members.join(',')}}`;
}
