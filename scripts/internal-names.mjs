// Properties of the terminal and the locator that the build shortens, as a user's minifier cannot.
// That saves 500 bytes of gzip. List only names that no public type, no string and no platform
// object has.
export const INTERNAL_NAMES = `
  readHeader readEscape takeAscii
  layers collect truncate commit rotate address
  needsAside crowded sweep aside extras cellAt codeAt textAt isTail restyle setCluster setWrapped
  grid alternate styles clusters front spare
  scrollbackLimit setHeight endLastLine clearScrollback scrollOff startRow makeRoom
  writtenX brush widthOf allRows settle resetMargins setPen applyPen
  emulation decline justPrinted endedByBell lastPrinted baseColors cursorLook paletteColor
  useCommands selectCommands emitAll defaultColors
  designated charsets translates tabStops protection savedCursors cellFull
  titleStack penStack changedColors savedModes checksumBits cursorShape
  linkLength uncountedLinkLength savedX savedY spriteStore hotspotStore buttonDown
  inProximity isBusy addressing
`
  .trim()
  .split(/\s+/);
