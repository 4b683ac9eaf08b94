const UNITS = [
  ['year', 365 * 24 * 60],
  ['month', 30 * 24 * 60],
  ['week', 7 * 24 * 60],
  ['day', 24 * 60],
  ['hour', 60],
  ['minute', 1],
] as const;

const words = new Intl.RelativeTimeFormat('en');

/** "3 hours ago" */
export function ago(time: number): string {
  const minutes = (Date.now() - time) / 60_000;
  const [unit, length] = UNITS.find(([, length]) => minutes >= length) ?? [];
  return unit ? words.format(-Math.floor(minutes / length), unit) : 'just now';
}
