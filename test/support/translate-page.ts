/** As a browser does, but also where it is asked not to, as some extensions do. */
export function translatePage() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts.filter((each) => !each.parentElement.closest('font, textarea')))
    text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
}
