/** The enhancements that a host can ask for. */
export const enum Flag {
  Disambiguate = 1,
  EventTypes = 2,
  AlternateKeys = 4,
  AllKeys = 8,
  Text = 16,
  Every = 31,
}

/** As in kitty. A push onto a full stack drops the oldest entry. */
const MAX_DEPTH = 8;

/** One screen's flags, with those that programs further out have left below them. */
export class FlagStack {
  #entries: number[] = [];

  get flags(): number {
    return this.#entries.at(-1) ?? 0;
  }

  /** Replaces the top entry, or makes the first. */
  set flags(flags: number) {
    this.pop(1);
    this.push(flags);
  }

  push(flags: number): void {
    this.#entries = [...this.#entries, flags & Flag.Every].slice(-MAX_DEPTH);
  }

  pop(count: number): void {
    this.#entries.length = Math.max(0, this.#entries.length - count);
  }

  clear(): void {
    this.#entries = [];
  }

  /** The sequences that build this stack on an empty one. */
  serialize(): string {
    return this.#entries.map((flags) => `\x1b[>${flags}u`).join('');
  }
}
