/** Class names or declarations, of which those that do not apply are left out. */
export type Parts = readonly (string | false | undefined)[];

/** The start tag of an element whose further attributes are already escaped. */
export function startTag(
  tag: string,
  classes: Parts,
  declarations: Parts,
  attributes = '',
): string {
  const className = classes.filter(Boolean).join(' ');
  const style = declarations.filter(Boolean).join(';');
  const opening = tag + (className && ` class="${className}"`) + (style && ` style="${style}"`);
  return `<${opening}${attributes}>`;
}

/** An element whose content and further attributes are already escaped. */
export function element(
  tag: string,
  classes: Parts,
  declarations: Parts,
  content = '',
  attributes = '',
): string {
  return `${startTag(tag, classes, declarations, attributes)}${content}</${tag}>`;
}
