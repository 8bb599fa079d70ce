import { describe, expect, test } from 'vitest';
import { problemCodes, sent } from '../support/streams.js';
import { alone, csi, inTerminal, LEFT, RIGS } from './rig.js';

const [XON, XOFF] = ['\x11', '\x13'];

describe.each(RIGS)('%s', (_, create) => {
  /** Paused, with the nine positions taken by the keys 1 to 9. */
  function filled(setUp) {
    const rig = create({ siloCapacity: 9 });
    rig.host(setUp);
    rig.locator.pause();
    for (const key of '12345678') rig.key(key);
    expect(rig.locator.state.locked).toBe(false);
    rig.key('9');
    return rig;
  }

  test('keys and reports wait in order, each with the position of its time', () => {
    const rig = create();
    rig.host(csi("1'z", "1;3'{"));
    rig.locator.pause();
    const early = [rig.key('a'), rig.hold(LEFT), rig.key('b'), rig.move(0, 0), rig.hold(0)];
    expect(early.join('') + rig.host(csi("'|"))).toBe('');
    expect(rig.locator.state.queued).toBe(5);
    expect(sent(rig.resume())).toBe(`a${csi('2;4;3;11&w')}b${csi('3;0;1;1&w', '1;0;1;1&w')}`);
  });

  test('XOFF pauses the line until XON', () => {
    const rig = create();
    expect(rig.write(XOFF)).toEqual([]);
    expect(rig.key('a') + rig.host(csi('?55n'))).toBe('');
    expect(rig.host(XON)).toBe(`a${csi('?50n')}`);
  });

  test('the line stays paused until both the host and the embedder let go', () => {
    const rig = create();
    rig.locator.pause();
    expect(rig.host(XOFF) + rig.key('a') + sent(rig.resume())).toBe('');
    rig.locator.pause();
    expect(rig.host(XON)).toBe('');
    expect(sent(rig.resume())).toBe('a');
  });

  test('RIS ends an XOFF, and loses nothing', () => {
    const rig = create();
    expect(rig.host(XOFF) + rig.key('a')).toBe('');
    expect(rig.host('\x1bc')).toBe('a');
  });

  test('without flow control, XOFF does nothing', () => {
    const rig = create({ flowControl: false });
    expect(rig.host(XOFF) + rig.key('a')).toBe('a');
  });

  test('a full silo locks keys and buttons, while the cursor waits and goes on tracking', () => {
    const rig = filled(csi("1'z", "1'{"));
    expect(problemCodes(rig.input({ type: 'key', key: 'x' }))).toEqual(['input-silo-full']);
    expect(problemCodes(rig.point({ buttons: LEFT }))).toEqual(['input-silo-full']);
    expect(rig.point({ x: 7, y: 8 })).toEqual([]);
    expect(rig.locator.cursor).toEqual({ shape: 'wait', x: 7, y: 8 });
    expect(rig.locator.state.locked).toBe(true);
    expect(sent(rig.resume())).toBe('123456789');
    expect(rig.locator.cursor.shape).toBe('normal');
  });

  test('an ignored press does not use up a one-shot', () => {
    const rig = filled(csi("2'z", "1'{"));
    rig.hold(LEFT);
    rig.hold(0);
    rig.resume();
    expect(rig.hold(LEFT)).toBe(csi('2;4;3;11&w'));
  });

  test('a rectangle that was left while locked fires when there is room', () => {
    const rig = filled(csi("1'z", "'w"));
    rig.move(0, 0);
    expect(sent(rig.resume())).toBe(`123456789${csi('10;0;1;1&w')}`);
  });

  test('a full silo still takes 1,024 answers to the host', () => {
    const rig = filled('');
    expect(rig.write(csi("'|").repeat(1024))).toEqual([]);
    expect(problemCodes(rig.write(csi("'|")))).toEqual(['input-silo-full']);
    expect(sent(rig.resume())).toBe(`123456789${csi('0&w').repeat(1024)}`);
  });
});

test('KAM locks the keyboard, so that nothing is typed ahead, but not the locator', () => {
  const rig = inTerminal();
  rig.host(csi("1'z", "1'{", '2h') + XOFF);
  rig.key('a');
  rig.hold(LEFT);
  expect(rig.host(csi('2l') + XON)).toBe(csi('2;4;3;11&w'));
});

test('a key is encoded in the modes of the time when it was pressed', () => {
  const rig = inTerminal();
  rig.host(XOFF);
  rig.key('ArrowUp');
  expect(rig.host(csi('?1h') + XON)).toBe(csi('A'));
});

test('bytes from the embedder keep their place, and are copied', () => {
  const rig = alone();
  const bytes = Buffer.from('b');
  rig.locator.pause();
  rig.key('a');
  rig.input({ type: 'send', bytes });
  bytes.fill(0);
  expect(sent(rig.resume())).toBe('ab');
});
