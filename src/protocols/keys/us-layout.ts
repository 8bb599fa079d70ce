// The US layout, against which terminals describe the keys of every other.

/** By DOM `code`, what each key but the letters types without Shift and with it. */
const US_SIGNS = /* @__PURE__ */ new Map([
  ['Backquote', '`~'],
  ['Digit1', '1!'],
  ['Digit2', '2@'],
  ['Digit3', '3#'],
  ['Digit4', '4$'],
  ['Digit5', '5%'],
  ['Digit6', '6^'],
  ['Digit7', '7&'],
  ['Digit8', '8*'],
  ['Digit9', '9('],
  ['Digit0', '0)'],
  ['Minus', '-_'],
  ['Equal', '=+'],
  ['BracketLeft', '[{'],
  ['BracketRight', ']}'],
  ['Backslash', '\\|'],
  ['Semicolon', ';:'],
  ['Quote', '\'"'],
  ['Comma', ',<'],
  ['Period', '.>'],
  ['Slash', '/?'],
  ['Space', '  '],
]);

/** What a US keyboard types with the key at `code`, if that is in its main block. */
export function usCharacter(code = '', isShifted = false): string | undefined {
  const letter = /^Key([A-Z])$/.exec(code)?.[1];
  if (letter) return isShifted ? letter : letter.toLowerCase();
  return US_SIGNS.get(code)?.[isShifted ? 1 : 0];
}

/** The `code` of the key with which a US keyboard types one character. */
export function usCode(character: string): string | undefined {
  if (/^[a-z]$/i.test(character)) return `Key${character.toUpperCase()}`;
  for (const [code, signs] of US_SIGNS) if (signs.includes(character)) return code;
  return undefined;
}
