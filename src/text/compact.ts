/**
 * The same text in one piece of its own. Engines keep a slice as a view that holds its whole source
 * alive, and the result of `+` as a chain that costs 32 bytes a link.
 */
export function compact(text: string): string {
  // V8 does neither below 13 characters.
  return text.length < 13 ? text : ` ${text}`.slice(1);
}
