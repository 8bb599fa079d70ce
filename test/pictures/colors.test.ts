import { expect, test } from 'vitest';
import { PictureContext } from 'vtwire/rfc292';

function read(color) {
  const context = new PictureContext({ width: 1, height: 1 });
  context.fillStyle = color;
  return context.problems.length ? undefined : context.fillStyle;
}

test.each([
  [' SteelBlue ', '#4682b4'],
  ['grey', '#808080'],
  ['green', '#008000'],
  ['maroon', '#800000'],
  ['purple', '#800080'],
  ['darkgrey', '#a9a9a9'],
  ['#F80', '#ff8800'],
  ['#ff000080', 'rgba(255, 0, 0, 0.502)'],
  ['transparent', 'rgba(0, 0, 0, 0)'],
  ['rgb(1.4, 2.6, 300)', '#0103ff'],
  ['rgb(100% 0% none / 25%)', 'rgba(255, 0, 0, 0.25)'],
  ['rgba(-5,0,0,2)', '#000000'],
  ['hsl(120, 100%, 25%)', '#008000'],
  ['hsl(-120deg 100 50)', '#0000ff'],
  ['hsl(0.5turn 50% 75%)', '#9fdfdf'],
  ['hsl(100grad 100% 50%)', '#80ff00'],
  ['hsla(3.14159rad, 100%, 50%, .5)', 'rgba(0, 255, 255, 0.5)'],
  [{ toString: () => 'red' }, '#ff0000'],
])('%j is %s', (color, spelt) => {
  expect(read(color)).toBe(spelt);
});

test.each([
  'red3',
  'light blue',
  'navyblue',
  'webgray',
  '#12345',
  'rgb(1,2)',
  'rgb(1,2,3,4,5)',
  'rgb(a,b,c)',
  'rgb(1deg,2,3)',
  'rgb(%,2,3)',
  'hsl(5%,1%,1%)',
  'constructor',
])('%s is no colour of CSS', (color) => {
  expect(read(color)).toBeUndefined();
});
