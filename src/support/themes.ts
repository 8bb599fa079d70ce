/** The colours of the themes that are chosen by name. */
export const NAMED_THEMES = {
  dark: { foreground: '#e5e5e5', background: '#000000' },
  light: { foreground: '#1a1a1a', background: '#ffffff' },
};
