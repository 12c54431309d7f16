import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { corpusPath } from '../support/corpus.js';

// The measure lies beside the corpus, so that every version of the form is held to the same one.
export const { measure, settle } = await import(
  /* @vite-ignore */ pathToFileURL(corpusPath('../tools/measure-page.mjs')).href
);

export const SCREEN = { width: 1280, height: 800 };

/** `total` and `price` come back as the number of the screen that first shows them. */
export async function figuresOf(page: Page, xml, { total, price } = {}) {
  await settle(page);
  const figures = await page.evaluate(measure, { xml, total, price });
  const screenOf = (y) => (y === null ? Infinity : Math.floor(y / SCREEN.height) + 1);
  return {
    ...figures,
    total: total && screenOf(figures.total),
    price: price && screenOf(figures.price),
    pxPerValue: figures.height / figures.shown,
  };
}

export async function resize(page: Page, width) {
  await page.setViewportSize({ ...SCREEN, width });
  await page.evaluate(() => new Promise(requestAnimationFrame));
}

export const scrollsSideways = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth > innerWidth);

/** The smallest type in sight, in px: of the given values, of labels, and of any text. */
export function smallestType(page: Page, values) {
  return page.evaluate((byPath) => {
    const sizes = { value: [], label: [], any: [] };
    const note = (element, isValue) => {
      const { width, height } = element.getBoundingClientRect();
      if (width <= 2 || height <= 2) return;
      const size = parseFloat(getComputedStyle(element).fontSize);
      sizes.any.push(size);
      if (isValue) sizes.value.push(size);
      else if (element.matches('label, th, .htf-label')) sizes.label.push(size);
    };
    for (const control of document.querySelectorAll('input[type=text], textarea, select'))
      note(control, true);
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const { data, parentElement } = texts.currentNode;
      const path = parentElement.closest('[data-path]')?.dataset.path;
      const isValue = !path?.includes('@') && data.trim() === byPath[path]?.trim();
      if (data.trim()) note(parentElement, isValue);
    }
    return Object.fromEntries(Object.entries(sizes).map(([kind, all]) => [kind, Math.min(...all)]));
  }, values);
}

export async function printedPages(page: Page) {
  const margin = { top: '1cm', right: '1cm', bottom: '1cm', left: '1cm' };
  const pdf = await page.pdf({ format: 'A4', margin });
  return pdf.toString('latin1').match(/\/Type \/Page\b/g).length;
}
