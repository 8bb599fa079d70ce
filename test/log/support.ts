import { logToText } from 'vtwire/log';

export const TIME = '2026-01-02T03:04:01.1234567Z';

/** How each system stamps a line, and how that stamp is then shown. */
export const STAMPS = {
  'GitHub Actions': [`${TIME} `, `${TIME} `],
  'gh run view': [`build é\tRun tests\t${TIME} `, `build é\tRun tests\t${TIME} `],
  GitLab: [`${TIME} 01O `, `${TIME} `],
  Buildkite: ['\x1b_bk;t=1700000000001\x07', '2023-11-14T22:13:20.001Z '],
  kubectl: ['2026-01-02T03:04:01.123456789+02:00 ', '2026-01-02T03:04:01.123456789+02:00 '],
  Jenkins: ['[2026-01-02T03:04:01.123Z] ', '[2026-01-02T03:04:01.123Z] '],
};

export const stamped = (log, stamp) => log.replace(/(?<=^|\n)(?=[^])/g, stamp);

/** The text, then the code and the message of each problem. */
export function read(log, options) {
  const problems = [];
  const onProblem = ({ code, message }) => problems.push(`${code}: ${message}`);
  return [logToText(log, { ...options, onProblem }), ...problems];
}
