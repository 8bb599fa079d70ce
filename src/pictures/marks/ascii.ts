// What to write on a device that has only ASCII.

const SPELLINGS: Readonly<Partial<Record<string, string>>> = {
  '°': 'deg',
  '℃': 'degC',
  '℉': 'degF',
  µ: 'u',
  μ: 'u',
  Ω: 'Ohm',
  '\u2126': 'Ohm',
  '±': '+/-',
  '×': 'x',
  '÷': '/',
  '·': '*',
  '…': '...',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
  '≈': '~',
  '→': '->',
  '←': '<-',
  '€': 'EUR',
  '£': 'GBP',
  '©': '(c)',
  '−': '-',
  '–': '-',
  '—': '-',
  '‘': "'",
  '’': "'",
  '′': "'",
  '“': '"',
  '”': '"',
  '″': '"',
  // The spaces that part thousands, or a number from its unit.
  '\u00a0': ' ',
  '\u2009': ' ',
  '\u202f': ' ',
};

/** Spells the signs of a chart in ASCII, as in `degC` and `10^-3`. Other characters stay as they are. */
export function spellSigns(text: string): string {
  return (
    text
      // Without the caret, 10³ would read as 103.
      .replace(/[²³¹⁰⁴-⁻]+/g, (power) => `^${power.normalize('NFKD')}`)
      .replace(/[₀-₉]+/g, (index) => `_${index.normalize('NFKD')}`)
      .replace(/[^\0-\x7f]/g, (character) => SPELLINGS[character] ?? character)
  );
}
