const BAR = '[data-region=bulk]';

/** Focuses the bar's outcome with this number or, if it has none, its last action. False with no bar. */
export function focusBar(root: Element | null, index = 0): boolean {
  const within = (selector: string): HTMLElement[] => [
    ...(root?.querySelectorAll<HTMLElement>(`${BAR} ${selector}`) ?? []),
  ];
  const [outcomes, actions] = [within('[data-outcome]'), within('[data-action]').reverse()];
  (outcomes.length > 0 ? outcomes : actions)[index]?.focus();
  return actions.length > 0;
}
