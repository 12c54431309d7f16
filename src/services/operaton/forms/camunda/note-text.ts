import { markdownLink, markdownOfHtml, plainMarkdown } from '../html/prose.js';
import type { Component } from './read-camunda-form.js';
import type { Scope } from './scope.js';
import { noteText, plainText, TAG } from './template.js';

/** The Markdown for a component that is only to be read. Undefined where there can be none. */
export function markdownOf(component: Component, scope: Scope): string | undefined {
  switch (component.type) {
    case 'text':
      return noteText(component.text('text') ?? '', component, 'text', scope);
    case 'html':
      if (component.feel('content'))
        return markdownOfHtml(plainText(component, 'content', scope) ?? '');
      return noteText(withTagsKept(component.text('content') ?? ''), component, 'content', scope);
    case 'separator':
      return '---';
    case 'image':
    case 'iframe': {
      // A page under `default-src 'self'` could load neither.
      const address = plainText(component, component.type === 'image' ? 'source' : 'url', scope);
      if (!address || !/^(?:https?:|\/)/i.test(address)) return undefined;
      const title = plainText(component, component.type === 'image' ? 'alt' : 'label', scope);
      return markdownLink(plainMarkdown(title ?? address), address);
    }
    default:
      return undefined;
  }
}

/** A template's tags are no HTML, so they wait outside while that is read. */
function withTagsKept(html: string): string {
  const tags: string[] = [];
  const marked = html.replace(TAG, (tag) => `\uE000${tags.push(tag) - 1}\uE001`);
  return markdownOfHtml(marked).replace(
    /\uE000(\d+)\uE001/g,
    (_, at: string) => tags[Number(at)] ?? '',
  );
}
