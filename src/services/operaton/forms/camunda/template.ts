import { stepsOf, type Syntax } from '../expressions/syntax.js';
import { quoted } from '../fields/conditions.js';
import { isList, isObject, scalarText, writeJson, type Json } from '../fields/json.js';
import type { Component } from './read-camunda-form.js';
import { syntaxOf, type Scope } from './scope.js';

/** Text, an insert, or a block such as `{{#if …}}…{{/if}}`. */
type Piece =
  | string
  | { readonly tag: 'value' | 'if' | 'loop'; readonly source: string; readonly body: Piece[] };

export const TAG = /\{\{((?:"[^"]*"|[^"}]|\}(?!\}))*)\}\}/g;
const [DEEPEST, LONGEST] = [20, 1_000_000];

/** A setting as the text of a note, in which a field's value follows the person's edits. */
export function noteText(
  text: string,
  component: Component,
  setting: string,
  scope: Scope,
): string {
  return new Filling(component, setting, true).fill(text, scope);
}

/** A setting as plain text, with the values that the task arrived with. */
export function plainText(component: Component, setting: string, scope: Scope): string | undefined {
  const text = component.text(setting);
  return (text && new Filling(component, setting, false).fill(text, scope)) || undefined;
}

class Filling {
  #room = LONGEST;

  constructor(
    private readonly component: Component,
    private readonly setting: string,
    private readonly isLive: boolean,
  ) {}

  fill(text: string, scope: Scope): string {
    if (!text.startsWith('=')) return this.#pieces(piecesOf(text), scope);
    const node = syntaxOf(text.slice(1));
    return node ? this.#whole(node, text, scope) : this.#unknown(text, scope);
  }

  /** Where all of a text is an expression, the texts in it are Markdown. */
  #whole(node: Syntax, source: string, scope: Scope): string {
    const constant = scope.constant(node);
    if (constant !== undefined) return this.#literal(wordsFor(constant));
    if (node.kind === 'operation' && node.name === '+' && scope.term(node)?.type === 'text')
      return node.operands.map((each) => this.#whole(each, source, scope)).join('');
    const test = this.isLive && node.kind === 'if' && scope.condition(node.operands[0]);
    if (typeof test !== 'string' || node.kind !== 'if') return this.#value(node, source, scope);
    const [then, other] = node.operands.slice(1).map((each) => this.#whole(each, source, scope));
    return `{{#if ${test}}}${then}{{/if}}{{#if not(${test})}}${other}{{/if}}`;
  }

  #pieces(pieces: readonly Piece[], scope: Scope): string {
    return pieces.map((piece) => (--this.#room > 0 ? this.#piece(piece, scope) : '')).join('');
  }

  #piece(piece: Piece, scope: Scope): string {
    if (typeof piece === 'string') return this.#literal(piece);
    const { tag, source, body } = piece;
    const node = syntaxOf(source);
    if (node && tag === 'value') return this.#value(node, source, scope);
    const test = this.isLive && tag === 'if' ? scope.condition(node) : undefined;
    if (typeof test === 'string') return `{{#if ${test}}}${this.#pieces(body, scope)}{{/if}}`;
    const value = test ?? this.#now(node, source, scope);
    // What a condition may show is shown, rather than lost.
    if (value === undefined)
      return this.#unknown(source, scope) + (tag === 'if' ? this.#pieces(body, scope) : '');
    if (tag === 'if') return value === true ? this.#pieces(body, scope) : '';
    const entries = isList(value) ? value : value === null ? [] : [value];
    const scopes = entries.map((each) =>
      scope.with([...(isObject(each) ? each : []), ['this', each]]),
    );
    return scopes.map((each) => this.#pieces(body, each)).join('');
  }

  #value(node: Syntax, source: string, scope: Scope): string {
    if (this.isLive && isRowNumber(node, scope)) return '{{#row}}';
    const term = this.isLive ? scope.term(node) : undefined;
    if (term && term.json === undefined) return `{{${term.text}}}`;
    const value = term ? term.json : this.#now(node, source, scope);
    if (value === undefined) return this.#unknown(source, scope);
    return this.isLive ? `{{${quoted(wordsFor(value))}}}` : wordsFor(value);
  }

  #now(node: Syntax | undefined, source: string, scope: Scope): Json | undefined {
    const { value, inputs = [] } = scope.now(node) ?? {};
    if (inputs.length > 0) scope.ignore(this.component, this.setting, source);
    return value;
  }

  #literal(text: string): string {
    this.#room -= text.length;
    return this.isLive ? text.replace(/\{(?=\{|$)/g, "{{'{'}}") : text;
  }

  #unknown(source: string, scope: Scope): string {
    scope.ignore(this.component, this.setting, source);
    return '…';
  }
}

/** `i` has a number for each list around it, of which the last is the row's own. */
function isRowNumber(node: Syntax, { rows }: Scope): boolean {
  const [list, index] = node.kind === 'filter' ? node.operands : [node];
  const place = index?.kind === 'literal' ? scalarText(index.value) : undefined;
  const isOwn = !index || place === '-1' || place === String(rows.length);
  return rows.length > 0 && isOwn && stepsOf(list)?.join() === 'i';
}

function wordsFor(json: Json): string {
  if (isList(json)) return json.map(wordsFor).join(', ');
  return scalarText(json) ?? (json === null ? '' : writeJson(json));
}

function piecesOf(template: string): Piece[] {
  const open: Piece[][] = [[]];
  let isAfterBlock = false;
  for (const [at, part] of template.split(TAG).entries()) {
    const pieces = open.at(-1) ?? [];
    if (at % 2 === 0) {
      // A tag that opens or closes a block takes the end of its line with it.
      pieces.push(isAfterBlock ? part.replace(/^\r?\n/, '') : part);
      continue;
    }
    const [, sign, tag, source = ''] = /^\s*(?:([#/])(if|loop)\b|=)?([^]*)$/.exec(part) ?? [];
    const body: Piece[] = [];
    isAfterBlock = sign !== undefined;
    if (sign !== '/')
      pieces.push({ tag: tag === 'if' || tag === 'loop' ? tag : 'value', source, body });
    if (sign === '/' && open.length > 1) open.pop();
    if (sign === '#' && open.length < DEEPEST) open.push(body);
  }
  return open[0] ?? [];
}
