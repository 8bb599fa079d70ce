// ReGIS fills one outline of a few hundred corners. Any other area is cut into outlines like that.
import { distance, type GraphicsPoint, isConvex, type Polyline } from '../geometry.js';
import type { FillRule } from '../marks/marks.js';
import { scanArea } from '../marks/scan.js';

/** What a VT340 can hold of one outline. */
const MAX_CORNERS = 256;

/** Each row may add a corner on both sides, and a strip gains two rows at each end. */
const MAX_ROWS = 123;

/** The first and the last pixel of a run along a row. */
interface Span {
  left: number;
  right: number;
}

/** Spans on successive rows, each of which touches the one before. */
interface Strip {
  top: number;
  spans: Span[];
}

/** Closed outlines, without holes or crossings, that together cover an area. */
export function simpleAreas(outlines: readonly Polyline[], rule: FillRule): Polyline[] {
  const [first] = outlines;
  if (first && outlines.length === 1 && first.length < MAX_CORNERS && isConvex(first))
    return [first];
  const rows = new Map<number, Span[]>();
  scanArea(outlines, rule, 1, (row, left, right) => {
    const span = { left: Math.round(left), right: Math.round(right) - 1 };
    if (span.left > span.right) return;
    if (!rows.get(row)?.push(span)) rows.set(row, [span]);
  });
  // With one row in common, two strips would each cover only half of it.
  return stripsOf(rows).map((strip) => outlineOf(overlapping(overlapping(strip, rows), rows)));
}

/** The width of a band that has the same area, and edges of the same length. */
export function meanWidth(outlines: readonly Polyline[], rule: FillRule): number {
  let [area, edges] = [0, 0];
  scanArea(outlines, rule, 1, (_row, left, right) => (area += right - left));
  for (const outline of outlines) {
    for (let i = 1; i < outline.length; i++) edges += distance(outline[i - 1]!, outline[i]!);
  }
  return area && (2 * area) / edges;
}

function shared(a: Span, b: Span): Span | undefined {
  const span = { left: Math.max(a.left, b.left), right: Math.min(a.right, b.right) };
  return span.left <= span.right ? span : undefined;
}

/** A strip ends where the area forks or joins, so that its sides never jump across a gap. */
function stripsOf(rows: ReadonlyMap<number, readonly Span[]>): Strip[] {
  const strips: Strip[] = [];
  const owners = new Map<Span, Strip>();
  for (const [row, spans] of rows) {
    const above = rows.get(row - 1) ?? [];
    for (const span of spans) {
      const [parent, other] = above.filter((candidate) => shared(candidate, span));
      const isOnlyChild =
        parent && !other && spans.filter((next) => shared(parent, next)).length === 1;
      let strip = isOnlyChild ? owners.get(parent) : undefined;
      if (!strip || strip.spans.length === MAX_ROWS) strips.push((strip = { top: row, spans: [] }));
      strip.spans.push(span);
      owners.set(span, strip);
    }
  }
  return strips;
}

/** A strip that reaches into its neighbours, so that no seam shows however a terminal fills edges. */
function overlapping({ top, spans }: Strip, rows: ReadonlyMap<number, readonly Span[]>): Strip {
  const reach = (span: Span, row: number): Span[] => {
    const touching = (rows.get(row) ?? []).flatMap((other) => shared(span, other) ?? []);
    return touching.length === 1 ? touching : [];
  };
  const before = reach(spans[0]!, top - 1);
  const after = reach(spans.at(-1)!, top + spans.length);
  return { top: top - before.length, spans: [...before, ...spans, ...after] };
}

/** Down the left side and up the right, through the centres of the pixels. */
function outlineOf({ top, spans }: Strip): Polyline {
  const side = (end: keyof Span): GraphicsPoint[] =>
    spans
      .map((span, i) => ({ x: span[end] + 0.5, y: top + i + 0.5 }))
      .filter(({ x }, i, all) => 2 * x !== (all[i - 1]?.x ?? NaN) + (all[i + 1]?.x ?? NaN));
  const left = side('left');
  return [...left, ...side('right').reverse(), left[0]!];
}
