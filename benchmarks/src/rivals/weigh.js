export const weigh = (page) => page.title.length + page.url.length + page.tags.length;

export function weighAll(pages) {
  let weight = 0;
  for (const page of pages) weight += weigh(page);
  return weight;
}
