// The twin of exgen/support/messages.py.

/** The message `area.name` from the page's `messages`, with each <<name>> filled in. */
export function translate(messages, key, values = {}) {
  const [area, name] = key.split(".");
  return messages[area][name].replace(/<<(\w+)>>/g, (_, field) => values[field]);
}
