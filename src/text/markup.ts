const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  // A parser would turn these into spaces in an attribute, and CR into LF anywhere.
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

// The second class is all but XML 1.0's `Char`, less the three controls above.
// With the `u` flag a surrogate pair is one character, so only a lone half matches.
const UNSAFE = /[&<>"']|[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/**
 * Makes text safe as the content of an XML or HTML element, or of a quoted attribute.
 * Lone surrogates and the characters that XML 1.0 forbids become U+FFFD.
 */
export function escapeMarkup(text: string): string {
  return text.replace(UNSAFE, (character) => ENTITIES[character] ?? '\ufffd');
}

/** Writes controls and direction overrides as escapes, so that text from a file stays text. */
export function printable(text: string): string {
  return text.replace(
    /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
