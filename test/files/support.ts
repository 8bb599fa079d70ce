/** As ncurses draws: a header, a row that fills the width, a bar of keys, and a tidy exit. */
export const fullScreen = (cols, rows) =>
  `\x1b[?1049h\x1b[1;${rows}r\x1b(B\x1b[m\x1b[?1h\x1b=\x1b[H\x1b[2Jheader` +
  `\x1b[2d\r${'|'.repeat(cols)}\x1b[${rows};1HF10Quit\r\x1b[J\x1b[?1049l\r\x1b[?1l`;

export const cast = (header, ...events) =>
  [header, ...events].map((line) => `${JSON.stringify(line)}\n`).join('');

export const V2 = { version: 2, width: 10, height: 3 };
export const V3 = { version: 3, term: { cols: 10, rows: 3 } };

/** An asciicast of version 1, from events with times since the start. */
export const castV1 = (events, fields = { version: 1, width: 10, height: 3 }) => ({
  ...fields,
  stdout: events.map(([time, data], i) => [time - (events[i - 1]?.[0] ?? 0), data]),
});

function framed(events, headerLength, writeHeader) {
  return Buffer.concat(
    events.flatMap(([time, data]) => {
      const [header, bytes] = [Buffer.alloc(headerLength), Buffer.from(data)];
      const clock = [1_700_000_000 + Math.floor(time), Math.round((time % 1) * 1e6)];
      writeHeader(header, bytes.length, ...clock);
      return [header, bytes];
    }),
  );
}

export const ttyrec = (events) =>
  framed(events, 12, (header, length, seconds, micro) =>
    [seconds, micro, length].forEach((word, i) => header.writeUInt32LE(word, 4 * i)),
  );

export const bsdScript = (events) =>
  framed(events, 24, (header, length, seconds, micro) =>
    [length, 0, seconds, 0, micro, 0x6f].forEach((word, i) => header.writeUInt32LE(word, 4 * i)),
  );

export const dockerFrames = (events) =>
  framed(events, 8, (header, length) => {
    header[0] = 1 + (length % 2);
    header.writeUInt32BE(length, 4);
  });

const SCREEN = { width: 80, height: 24 };

/** Each way to save timed output, as a file and the options that it needs. The screen is 80 by 24. */
export const RECORDERS = {
  'asciicast 1': (events) => [JSON.stringify(castV1(events, { version: 1, ...SCREEN }), null, 2)],
  'asciicast 1 with sorted keys': (events) => [
    JSON.stringify({
      ...castV1(events, { height: 24 }),
      title: '"stdout": [',
      version: 1,
      width: 80,
    }),
  ],
  'asciicast 2': (events) => [
    cast({ ...V2, ...SCREEN }, ...events.map(([time, data]) => [time, 'o', data])),
  ],
  'asciicast 3': (events) => [
    cast(
      { ...V3, term: { cols: 80, rows: 24 } },
      ...castV1(events).stdout.flatMap(([delay, data]) => [
        [delay / 2, 'i', 'typed'],
        [delay / 2, 'o', data],
      ]),
    ),
  ],
  ttyrec: (events) => [ttyrec(events)],
  'script -r': (events) => [bsdScript(events)],
  'script with timing': (events) => [
    `Script started on today\n${events.map(([, data]) => data).join('')}\nScript done on today\n`,
    {
      timing: castV1(events)
        .stdout.map(([delay, data]) => `${delay.toFixed(6)} ${Buffer.byteLength(data)}\n`)
        .join(''),
    },
  ],
};

/** As ConPTY writes lines on a screen of 80 by 24. At its foot, it repeats a row's last character. */
export function conPty(lines) {
  let [output, row] = ['\x1b[?9001h\x1b[?1004h\x1b[?25l\x1b[2J\x1b[m\x1b[H', 1];
  for (const line of lines) {
    (line.match(/.{1,80}/g) ?? ['']).forEach((part, i) => {
      output += i && row > 24 ? `\r\n\x1b[23;80H${line[80 * i - 1]}${part}` : part;
      row++;
    });
    output += '\r\n';
  }
  return output;
}
