// Six parcels and a lake, and how a shaky hand traces them in two days on a tablet that has four
// buttons and 1,000 counts an inch. Places are metres from the south-west mark of corners.csv.

const [ADD, END, UNDO, HOLE] = [1, 2, 3, 4];
const METRES_PER_COUNT = 0.06;

const places = (text) => text.split(' ').map((place) => place.split(',').map(Number));

const MARKS = places('0,0 600,0 600,480 0,480');
const SHORE = Array.from({ length: 120 }, (_, i) => {
  const angle = (i * Math.PI) / 60;
  return [220 + 70 * Math.cos(angle), 330 + 40 * Math.sin(angle)];
});

/** The features of each day. Corners are clicked, and the shore is traced with the button held. */
export const PARCELS = [
  [
    { name: "Miller's field", ring: places('50,50 220,60 210,230 60,220') },
    { name: 'Long acre', ring: places('220,60 380,50 390,240 210,230') },
    // Its southern edge passes the corner of the other two without a click.
    { name: 'Lake meadow', ring: places('60,220 390,240 380,430 50,420'), hole: SHORE },
  ],
  [
    { name: 'Church land', ring: places('380,50 550,60 550,150 385,145') },
    { name: 'Orchard, east', ring: places('385,145 550,150 555,297 387,297 390,240') },
    { name: 'Grüner Weg', ring: places('387,297 555,297 550,430 380,430') },
    { name: 'Mill lake', ring: SHORE },
  ],
];

/** The sheet is taped down anew each day, at this place in counts and this angle in radians. */
const SHEETS = [
  { left: 1000, bottom: 1000, turn: 0.01 },
  { left: 1400, bottom: 1250, turn: -0.03 },
];

/** What the hand does on day 1 or 2: a title and the cursor's moves for each step. */
export function stepsOf(day) {
  const { left, bottom, turn } = SHEETS[day - 1];
  let seed = day;
  const tremor = (counts) => ((seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5) * 2 * counts;
  const aim = ([east, north], shake) => {
    const [x, y] = [east / METRES_PER_COUNT, north / METRES_PER_COUNT];
    return {
      x: Math.round(left + x * Math.cos(turn) - y * Math.sin(turn) + tremor(shake)),
      y: Math.round(bottom + x * Math.sin(turn) + y * Math.cos(turn) + tremor(shake)),
    };
  };
  const hold = (button, path) => [...path.map((at) => ({ ...at, button })), path.at(-1)];
  const click = (place) => hold(ADD, [aim(place, 6)]);
  const press = (button) => hold(button, [aim([300, 20], 0)]);
  const trace = (ring) => {
    const closed = [...ring, ring[0]];
    if (ring !== SHORE) return closed.flatMap(click);
    return hold(
      ADD,
      closed.map((place) => aim(place, 3)),
    );
  };

  const steps = PARCELS[day - 1].map(({ name, ring, hole }) => ({
    title: `Tracing ${name}`,
    moves: [...trace(ring), ...(hole ? [...press(HOLE), ...trace(hole)] : []), ...press(END)],
  }));
  const slip = {
    title: 'Tracing a ring that crosses itself, and taking it back',
    moves: [...trace(places('50,50 220,60 60,220 210,230')), ...[END, UNDO, UNDO].flatMap(press)],
  };
  const marks = { title: 'Clicking the four marks', moves: MARKS.flatMap(click) };
  return day === 1 ? [marks, slip, ...steps] : [marks, ...steps];
}
