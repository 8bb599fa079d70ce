// Text and bytes, written for people.

/** A sprite's data would fill the screen. */
const MAX_CHARACTERS = 120;

export const hexByte = (byte) => byte.toString(16).padStart(2, '0');

export const hex = (bytes) => Array.from(bytes, hexByte).join(' ');

function shorten(text) {
  return text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text;
}

export const quote = (text) => JSON.stringify(shorten(text));
