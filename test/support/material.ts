import type { Page } from 'playwright-core';

/** The buttons, inputs and tables in sight that are not Material's, and how many are. */
export function controlsIn(page: Page) {
  return page.evaluate(() => {
    const MATERIAL = [
      '.MuiButtonBase-root',
      '.MuiInputBase-input',
      ':is(.MuiCheckbox-root, .MuiRadio-root) > input',
      '.MuiTable-root, .MuiTableRow-root, .MuiTableCell-root',
    ].join();
    const all = [
      ...document.querySelectorAll(
        'button, [role=button], summary, input, select, textarea, progress, table, tr, th, td',
      ),
    ].filter((each) => each.checkVisibility());
    const foreign = all.filter((each) => !each.matches(MATERIAL));
    return {
      material: all.length - foreign.length,
      foreign: foreign.map((each) => each.cloneNode().outerHTML),
    };
  });
}

/** The fields outside tables whose label is not in sight exactly once, and whole. */
export function badLabelsIn(page: Page) {
  return page.locator('.htf-field:not([data-cell] *, [data-size=unit])').evaluateAll((fields) =>
    fields
      .filter((field) => field.checkVisibility())
      .flatMap((field) => {
        const label = field.querySelector('[id$=-label]');
        const name = label.textContent;
        const copies = [
          ...field.querySelectorAll('*:not([data-size=unit] *, .htf-value *, dialog *)'),
        ].filter(
          (each) =>
            each.textContent === name &&
            each.parentElement.closest('[id$=-label]') === null &&
            !each.contains(label),
        );
        const isWhole = label.offsetWidth > 1 && label.scrollWidth <= label.clientWidth + 1;
        return isWhole && copies.length === 0 ? [] : name;
      }),
  );
}
