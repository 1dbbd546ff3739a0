/** Figures and names as the command, the console and the plans all spell them. */

/** `3 items`, `1 item`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** At most `length` characters, cut between two of them. */
export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/\p{Cs}$/u, '')}…` : text;
}

/** Without the last digits, which in a sum or a mean are only rounding. */
export function withoutNoise(value: number): number {
  return Number(value.toPrecision(12));
}

/** A percentage of two digits, rounded up so that "at most" stays true. */
export function asPercent(gap: number): string {
  if (gap <= 0) return '0%';
  const places = Math.max(0, Math.min(20, 1 - Math.floor(Math.log10(100 * gap))));
  const digits = Math.max(1, Math.ceil(100 * gap * 10 ** places - 1e-9));
  return `${(digits / 10 ** places).toFixed(places).replace(/\.0+$|(?<=\.\d+)0$/, '')}%`;
}

export function asSeconds(seconds: number): string {
  return `${seconds.toFixed(seconds < 1 ? 3 : 1)} s`;
}
