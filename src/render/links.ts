/** An address is written out again on each row that it covers, so its length is bounded. */
const MAX_URL_LENGTH = 4096;

/** An http, https or mailto address in its normal form, which has no controls; else nothing. */
export function safeUrl(url: string | undefined): string | undefined {
  if (!url || url.length > MAX_URL_LENGTH) return undefined;
  try {
    const { protocol, href } = new URL(url);
    return /^(https?|mailto):$/.test(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}
