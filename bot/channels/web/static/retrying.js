const FIRST_MS = 1000;
const LONGEST_MS = 15_000;

/** A pause that grows with each failure, and ends early when the signal may be back. */
export class Backoff {
  #failures = 0;
  #wake = () => {};

  constructor() {
    addEventListener("online", () => this.hurry());
    document.addEventListener("visibilitychange", () => this.hurry());
  }

  reset() {
    this.#failures = 0;
  }

  hurry() {
    this.#wake();
  }

  /** A wait that the server asked for is kept in full; a final refusal is not retried by time. */
  async wait(error) {
    const ms = Math.min(FIRST_MS * 2 ** this.#failures++, LONGEST_MS) * (0.5 + Math.random() / 2);
    const hurried = new Promise((resolve) => (this.#wake = resolve));
    if (error?.isFinal) return hurried;
    await Promise.all([pause(error?.waitMs ?? 0), Promise.race([pause(ms), hurried])]);
  }
}

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
