import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const textOf = (page) => readFileSync(page, 'utf8').replace(/^```.*?^```$/gms, '');

const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** The relative links of a Markdown page that lead to no file, or to no heading in it. */
export function brokenLinks(page) {
  const links = [...textOf(page).matchAll(/(?:\]\(|src=")(?!https?:)([^)"\s]+)/g)];
  return links
    .map(([, link]) => link)
    .filter((link) => {
      const [path, anchor] = link.split('#');
      const target = path ? join(page, '..', path) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
}
