// A problem's key, from its stored form. The twin of exgen/answers/storage.py.

export function loadKey(stored) {
  const items = stored.items.map(({ slips = [], links = [], ...item }) => ({
    ...item,
    rules: links,
    slips: slips.map(([tag, ...values]) => ({ tag, values })),
  }));
  return { hints: {}, ...stored, items };
}
