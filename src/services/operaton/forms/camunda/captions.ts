import { pathsIn } from '../expressions/syntax.js';
import type { Component } from './read-camunda-form.js';
import { syntaxOf, type Scope } from './scope.js';
import { noteText, plainText, TAG } from './template.js';

const LONGEST = 120;

/** Labels for components that have none, and whose key is the one that the Modeler made up. */
export function captionsOf(
  components: readonly Component[],
  heading: string | undefined,
): Map<Component, string | undefined> {
  const captions = components.map((component, at) => {
    const isMadeUp = new RegExp(`^(?:field|${component.type.replace(/\W/g, '')})_[a-z\\d]{4,8}$`);
    if (!isMadeUp.test(component.keys.at(-1) ?? '')) return [component, undefined] as const;
    const before = components[at - 1];
    const line = before?.type === 'text' ? before.text('text')?.trim().split('\n').at(-1) : '';
    const isPlain = line && line.length <= LONGEST && !/^=|\{\{|\]\(/.test(line);
    const words =
      isPlain &&
      line
        .replace(/<[^<>]*>|[#*_`]/g, '')
        .replace(/:\s*$/, '')
        .trim();
    return [component, words || heading] as const;
  });
  return new Map(captions);
}

/** All the rows of a list share a label, so it keeps only the words that they have in common. */
export function labelText(component: Component, scope: Scope): string | undefined {
  const setting = labelSetting(component);
  if (rowNamesIn(component, scope).length === 0) return plainText(component, setting, scope);
  const words = component.feel(setting) ? '' : (component.text(setting) ?? '').replace(TAG, '');
  return words.replace(/\s+/g, ' ').replace(/^[ :#.]+|[ :#]+$/g, '') || undefined;
}

/** The whole of a label that quotes its row's values, as a note to stand above the field. */
export function rowCaption(component: Component, scope: Scope): string | undefined {
  if (!component.isInput || rowNamesIn(component, scope).every((name) => name === 'i'))
    return undefined;
  const setting = labelSetting(component);
  return noteText(component.text(setting) ?? '', component, setting, scope);
}

function labelSetting(component: Component): string {
  const own = component.text('subtype') === 'time' ? 'timeLabel' : 'dateLabel';
  return component.text(own) ? own : 'label';
}

function rowNamesIn(component: Component, { rows }: Scope): string[] {
  const setting = labelSetting(component);
  const tags = [...(component.text(setting) ?? '').matchAll(TAG)].map(([, source]) => source);
  const nodes = [component.feel(setting), ...tags].flatMap((each) => syntaxOf(each) ?? []);
  const names = rows.length > 0 ? nodes.flatMap(pathsIn).map(([name = '']) => name) : [];
  return names.filter((name) => /^(?:this|parent|i)$/.test(name));
}
