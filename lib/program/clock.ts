/** The seconds since this process started. */
export function now(): number {
  return performance.now() / 1000;
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
