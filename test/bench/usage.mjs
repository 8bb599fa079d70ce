/** Of this process so far, with its garbage collector. Other work on the machine hardly moves it. */
export function processorSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Resident memory at its peak. The heap's size would leave out typed arrays. */
export const peakMegabytes = () => Math.round(process.resourceUsage().maxRSS / 1024);
