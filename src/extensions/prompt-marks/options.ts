// The fields that follow a mark's letter.

const MAX_COMMAND_LINE_LENGTH = 4096;

/** The fields of a mark that are written `name=value`. */
export type Options = ReadonlyMap<string, string>;

export function readOptions(fields: readonly string[]): Options {
  const pairs = fields
    .map((field) => /^([^=]*)=(.*)$/s.exec(field))
    .filter((pair) => pair !== null);
  return new Map(pairs.map(([, name, value]) => [name!, value!]));
}

export function readStatus(text = ''): number | undefined {
  return /^-?\d{1,10}$/.test(text) ? Number(text) : undefined;
}

function ifShortEnough(line: string): string | undefined {
  return line.length <= MAX_COMMAND_LINE_LENGTH ? line : undefined;
}

/** fish's `cmdline_url`, which is percent-encoded. */
export function readCommandLine(options: Options): string | undefined {
  const encoded = options.get('cmdline_url');
  try {
    return encoded === undefined ? undefined : ifShortEnough(decodeURIComponent(encoded));
  } catch {
    // It is not UTF-8. The command's input still shows what was typed.
    return undefined;
  }
}

/** VS Code's form, in which a backslash is doubled, and any character may be `\xAB`. */
export function readEscapedCommandLine(text = ''): string | undefined {
  const line = text.replace(/\\(?:\\|x([\da-f]{2}))/gi, (_escape, hex?: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : '\\',
  );
  return line ? ifShortEnough(line) : undefined;
}
