/** A second line of defence: a page may run nothing and fetch nothing. */
const CONTENT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/** What comes before a fragment to make it a whole page. The title is already escaped. */
export function pageStart(title: string, background: string): string {
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}">
<meta name="viewport" content="width=device-width">
<title>${title}</title>
<style>body{margin:0;background:${background}}.vtwire{margin:auto}</style>
</head>
<body>
`;
}

export const PAGE_END = '\n</body>\n</html>\n';
