// U+2500 to U+257F, with lines where the VGA font has them, so that they meet as artists saw them.
import { GRID_HEIGHT, GRID_WIDTH, type Rect } from './rect.js';

const enum Weight {
  None,
  Light,
  Heavy,
  Double,
}

/** The {@link Weight} of each character's arms: up, right, down and left. */
const ARMS =
  '0101 0202 1010 2020 0101 0202 1010 2020 0101 0202 1010 2020 0110 0210 0120 0220 ' + // ─━│┃┄┅┆┇┈┉┊┋┌┍┎┏
  '0011 0012 0021 0022 1100 1200 2100 2200 1001 1002 2001 2002 1110 1210 2110 1120 ' + // ┐┑┒┓└┕┖┗┘┙┚┛├┝┞┟
  '2120 2210 1220 2220 1011 1012 2011 1021 2021 2012 1022 2022 0111 0112 0211 0212 ' + // ┠┡┢┣┤┥┦┧┨┩┪┫┬┭┮┯
  '0121 0122 0221 0222 1101 1102 1201 1202 2101 2102 2201 2202 1111 1112 1211 1212 ' + // ┰┱┲┳┴┵┶┷┸┹┺┻┼┽┾┿
  '2111 1121 2121 2112 2211 1122 1221 2212 1222 2122 2221 2222 0101 0202 1010 2020 ' + // ╀╁╂╃╄╅╆╇╈╉╊╋╌╍╎╏
  '0303 3030 0310 0130 0330 0013 0031 0033 1300 3100 3300 1003 3001 3003 1310 3130 ' + // ═║╒╓╔╕╖╗╘╙╚╛╜╝╞╟
  '3330 1013 3031 3033 0313 0131 0333 1303 3101 3303 1313 3131 3333 0110 0011 1001 ' + // ╠╡╢╣╤╥╦╧╨╩╪╫╬╭╮╯
  '1100 0000 0000 0000 0001 1000 0100 0010 0002 2000 0200 0020 0201 1020 0102 2010'; // ╰╱╲╳╴╵╶╷╸╹╺╻╼╽╾╿

/** Where a line lies across its direction; the end is excluded. */
type Band = readonly [start: number, end: number];

interface Axis {
  length: number;
  /** By weight. With no line, other arms still meet where a light one would be. */
  bands: readonly Band[];
  /** Between the two strokes of a double line. */
  gap: Band;
  rect(along: Band, across: Band): Rect;
}

const rect = ([left, right]: Band, [top, bottom]: Band): Rect => [
  left,
  top,
  right - left,
  bottom - top,
];

// prettier-ignore
const VERTICAL: Axis = {
  length: GRID_HEIGHT,
  bands: [[3, 5], [3, 5], [2, 6], [2, 7]],
  gap: [4, 5],
  rect: (along, across) => rect(across, along),
};

// prettier-ignore
const HORIZONTAL: Axis = {
  length: GRID_WIDTH,
  bands: [[7, 8], [7, 8], [6, 9], [5, 8]],
  gap: [6, 7],
  rect,
};

/** The weights of the two arms on one axis, the upper or left one first. */
type Arms = readonly [first: Weight, second: Weight];

/** An axis's arms as solid strokes, and the gaps that make some of them double. */
function strokes(axis: Axis, arms: Arms, other: Axis, crossing: Arms): [Rect[], Rect[]] {
  const joint = other.bands[Math.max(...crossing)]!;
  const passesThrough = arms[0] === arms[1] && !(crossing[0] && crossing[1]);
  const opensJoint = crossing.includes(Weight.Double) || passesThrough;
  const gapEnds: Band = opensJoint ? other.gap : [joint[1], joint[0]];
  const reach = (side: number, [start, end]: Band): Band =>
    side ? [start, axis.length] : [0, end];
  return [
    arms.flatMap((arm, side) => (arm ? [axis.rect(reach(side, joint), axis.bands[arm]!)] : [])),
    arms.flatMap((arm, side) =>
      arm === Weight.Double ? [axis.rect(reach(side, gapEnds), axis.gap)] : [],
    ),
  ];
}

/** Traces the grid's inked pixels as a few rectangles. */
function trace(isInked: (x: number, y: number) => boolean): Rect[] {
  const rects: [number, number, number, number][] = [];
  for (let y = 0; y < GRID_HEIGHT; y++) {
    for (let x = 0; x < GRID_WIDTH; x++) {
      const start = x;
      while (x < GRID_WIDTH && isInked(x, y)) x++;
      if (x === start) continue;
      const above = rects.find(
        ([left, top, width, height]) => left === start && left + width === x && top + height === y,
      );
      if (above) above[3]++;
      else rects.push([start, y, x - start, 1]);
    }
  }
  return rects;
}

function covers(rects: readonly Rect[], x: number, y: number): boolean {
  return rects.some(
    ([left, top, width, height]) => x >= left && x < left + width && y >= top && y < top + height,
  );
}

/** The spaces between the dashes of a broken line. */
function dashGaps(character: string, axis: Axis): Rect[] {
  const dashes = ['╌╍╎╏', '┄┅┆┇', '┈┉┊┋'].findIndex((family) => family.includes(character)) + 2;
  return Array.from({ length: dashes > 1 ? dashes : 0 }, (_, i) => {
    const end = Math.round(((i + 1) * axis.length) / dashes);
    return axis.rect([end - axis.length / GRID_WIDTH, end], [0, GRID_HEIGHT]);
  });
}

/** A rounded corner: each arm stops short, and a step joins them. */
function arc(isDown: boolean, isRight: boolean): Rect[] {
  return [
    [3, isDown ? 9 : 0, 2, isDown ? 7 : 6],
    [isRight ? 4 : 2, isDown ? 8 : 6, 2, 1],
    [isRight ? 5 : 0, 7, 3, 1],
  ];
}

export function boxShape(character: string): Rect[] {
  if ('╱╲╳'.includes(character)) {
    return trace(
      (x, y) =>
        (character !== '╱' && x === y >> 1) || (character !== '╲' && GRID_WIDTH - 1 - x === y >> 1),
    );
  }
  const at = (character.charCodeAt(0) - 0x2500) * 5;
  const [up = 0, right = 0, down = 0, left = 0] = Array.from(ARMS.slice(at, at + 4), Number);
  if ('╭╮╯╰'.includes(character)) return arc(down > 0, right > 0);
  const [posts, postGaps] = strokes(VERTICAL, [up, down], HORIZONTAL, [left, right]);
  const [bars, barGaps] = strokes(HORIZONTAL, [left, right], VERTICAL, [up, down]);
  const ink = [...posts, ...bars];
  const gaps = [...postGaps, ...barGaps, ...dashGaps(character, up ? VERTICAL : HORIZONTAL)];
  return trace((x, y) => covers(ink, x, y) && !covers(gaps, x, y));
}
