import { escapeMarkup } from '../text/index.js';

/** An address is written out again on each row that it covers, so its length is bounded. */
const MAX_URL_LENGTH = 4096;

/** An http, https or mailto address in its normal form, which has no controls; else nothing. */
export function safeUrl(address: string): string | undefined {
  try {
    const { protocol, href } = new URL(address);
    return /^(https?|mailto):$/.test(protocol) && href.length <= MAX_URL_LENGTH ? href : undefined;
  } catch {
    return undefined;
  }
}

/** Vets addresses, each once, however many spans share it. */
export class Links {
  readonly #urls = new Map<string, string | undefined>();

  safeUrl(address: string | undefined): string | undefined {
    if (!address) return undefined;
    if (!this.#urls.has(address)) this.#urls.set(address, safeUrl(address));
    return this.#urls.get(address);
  }
}

/** For an address that {@link safeUrl} has passed. */
export function linkAttributes(url: string): string {
  return ` href="${escapeMarkup(url)}" rel="noopener noreferrer nofollow"`;
}
