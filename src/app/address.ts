/**
 * WebKit throws past 100 rewrites of the address in 10 s, or in 30 s in older versions. So many may come at once, and
 * each is earned back after so many milliseconds: 85 in 30 s at most.
 */
const ALLOWANCE = { burst: 10, milliseconds: 400 };

/** The one place where the address is rewritten. When rewrites come too fast, only the latest is made, a moment late. */
export class Address {
  private spare = ALLOWANCE.burst;
  private earning?: ReturnType<typeof setTimeout>;
  private waiting?: string;
  /** The address of the screen that is open. Any other is the player's, even before `hashchange` has told of it. */
  private own = location.hash;

  /** Call this as a screen is opened for the present address. */
  adopt(): void {
    this.own = location.hash;
    this.waiting = undefined;
  }

  replace(hash: string): void {
    this.waiting = hash;
    this.write();
  }

  private write(): void {
    const { waiting } = this;
    if (waiting === undefined || this.own !== location.hash || waiting === location.hash) this.waiting = undefined;
    else if (this.spare > 0) {
      this.spare--;
      try {
        history.replaceState(null, '', waiting);
        this.adopt();
      } catch {
        // The browser counts more than our own rewrites. This one waits for the next turn.
        this.spare = 0;
      }
    }
    if (this.spare === ALLOWANCE.burst) return;
    this.earning ??= setTimeout(() => {
      this.earning = undefined;
      this.spare++;
      this.write();
    }, ALLOWANCE.milliseconds);
  }
}
