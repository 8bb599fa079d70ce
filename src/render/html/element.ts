/** Class names or declarations, of which those that do not apply are left out. */
export type Parts = readonly (string | false | undefined)[];

/** An element whose content and further attributes are already escaped. */
export function element(
  tag: string,
  classes: Parts,
  declarations: Parts,
  content = '',
  attributes = '',
): string {
  const className = classes.filter(Boolean).join(' ');
  const style = declarations.filter(Boolean).join(';');
  const opening = tag + (className && ` class="${className}"`) + (style && ` style="${style}"`);
  return `<${opening}${attributes}>${content}</${tag}>`;
}
