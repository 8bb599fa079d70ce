/**
 * The same text in one piece of its own. Engines keep a slice as a view that holds its whole source
 * alive, and the result of `+` as a chain that costs 32 bytes a link.
 */
export function compact(text: string): string {
  return ` ${text}`.slice(1);
}
