// Drawings by real libraries, on any context that has the Canvas 2D interface.
import { Chart, registerables } from 'chart.js';
import { geoGraticule10, geoOrthographic, geoPath } from 'd3-geo';
import { arc, area, curveCatmullRom, line, pie, symbol, symbolsFill } from 'd3-shape';

Chart.register(...registerables);

export const SIZE = { width: 800, height: 480 };

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'];
const COLORS = ['#e41a1c', 'steelblue', 'hsl(120, 45%, 45%)', 'rgb(255 159 64)', '#984ea3'];

const chart = (type, labels, datasets, options) => (context) => {
  new Chart(context, { type, data: { labels, datasets: structuredClone(datasets) }, options });
};

export const DRAWINGS = {
  'a Chart.js line chart': chart(
    'line',
    MONTHS,
    [
      { label: 'Oslo', data: [-4, -4, 0, 5, 11, 15], fill: true, tension: 0.4 },
      { label: 'Zürich', data: [0, 1, 5, 9, 13, 17], borderDash: [8, 4] },
      { label: 'Athens', data: [10, 10, 12, 16, 21, 26] },
    ],
    {
      plugins: { title: { display: true, text: 'Mean temperature' } },
      scales: { y: { title: { display: true, text: 'Temperature (°C)' } } },
    },
  ),
  'a Chart.js bar chart': chart('bar', MONTHS, [
    { label: 'Profit', data: [1200, -1500, 300, 500, 2000, 900], borderWidth: 2, borderRadius: 8 },
    { label: 'Costs', data: [700, 1100, 400, 800, 1300, 600] },
  ]),
  'a Chart.js doughnut': chart('doughnut', MONTHS.slice(0, 4), [{ data: [5, 3, 2, 1] }]),

  'd3-shape': (context) => {
    const points = [3, 8, 4, 9, 1, 6].map((value, i) => [30 + i * 70, 330 - value * 30]);
    context.beginPath();
    area()
      .y0(340)
      .y1(([, y]) => y)
      .curve(curveCatmullRom)
      .context(context)(points);
    context.fillStyle = 'rgba(70, 130, 180, 0.4)';
    context.fill();
    context.beginPath();
    line().context(context)(points);
    context.lineWidth = 9;
    context.stroke();
    symbolsFill.forEach((type, i) => {
      context.setTransform(1, 0, 0, 1, 60 + i * 110, 420);
      context.beginPath();
      symbol(type, 1500).context(context)();
      context.fillStyle = COLORS[i % 5];
      context.fill();
    });
    context.setTransform(1, 0, 0, 1, 600, 190);
    for (const slice of pie().padAngle(0.04)([5, 3, 2, 1])) {
      context.beginPath();
      arc().innerRadius(70).outerRadius(160).cornerRadius(12).context(context)(slice);
      context.fillStyle = COLORS[slice.index];
      context.fill();
    }
  },

  'd3-geo': (context) => {
    const path = geoPath(
      geoOrthographic().translate([400, 240]).scale(220).rotate([-20, -25]),
      context,
    );
    const ring = (west, south, east, north) => [
      [west, south],
      [west, north],
      [east, north],
      [east, south],
      [west, south],
    ];
    const island = {
      type: 'Polygon',
      coordinates: [ring(-20, -10, 60, 50), ring(5, 10, 35, 35).reverse()],
    };
    for (const [shape, paint, color] of [
      [{ type: 'Sphere' }, 'fill', 'lightblue'],
      [geoGraticule10(), 'stroke', '#0004'],
      [island, 'fill', 'olivedrab'],
      [{ type: 'Point', coordinates: [20, 22] }, 'fill', 'crimson'],
    ]) {
      // Chromium darkens a line of one pixel where it crosses itself, and a wider one not.
      context.lineWidth = 1.5;
      context.beginPath();
      path(shape);
      context.fillStyle = context.strokeStyle = color;
      context[paint]();
    }
  },
};
