// A real tablet, through Web Serial.
import { openDigitizer, WebSerialPort } from 'vtwire';
import { attempt, byId } from '../shared/dom.js';

/** Gives undefined if the user closes the browser's list of ports. */
async function choosePort() {
  try {
    return new WebSerialPort(await navigator.serial.requestPort());
  } catch (error) {
    if (error.name === 'NotFoundError') return undefined;
    throw error;
  }
}

/**
 * Runs the Connect button. `getDgt` gives the device's description or throws, `getMode` the mode
 * that the user chose, and `show(dgt, events)` reads the device's events until they end.
 */
export function startSerial(getDgt, getMode, show) {
  const [button, status, alert] = ['connect', 'serial-status', 'serial-error'].map(byId);
  if (!navigator.serial) {
    button.disabled = true;
    status.textContent = 'This browser has no Web Serial, which a real tablet needs.';
    return;
  }
  const idleLabel = button.textContent;
  let connection;

  async function connect(signal) {
    const dgt = getDgt();
    const port = await choosePort();
    if (!port) return;
    button.textContent = 'Disconnect';
    status.textContent = 'Starting the tablet…';
    try {
      const digitizer = await openDigitizer(dgt, port, { signal, mode: getMode() });
      status.textContent = `Reading in ${digitizer.mode} mode. Connect again to apply an edit.`;
      await show(dgt, digitizer);
    } catch (error) {
      if (error !== signal.reason) throw error;
    } finally {
      button.textContent = idleLabel;
      status.textContent = 'Disconnected.';
    }
  }

  button.addEventListener('click', async () => {
    if (connection) return connection.abort();
    connection = new AbortController();
    await attempt(alert, () => connect(connection.signal));
    connection = undefined;
  });
}
