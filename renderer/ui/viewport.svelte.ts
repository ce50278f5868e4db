const OVERSCAN = 4;
/** A tall list fills over a few frames, so that none of them holds the page up. */
const ROWS_PER_FRAME = 4;

/** Which rows of a long list of equal rows to draw, and how much space stands in for the rest. */
export class Viewport {
  #scrolled = $state(0);
  #height = $state(0);
  #rowsDrawn = $state(0);
  #element: HTMLElement | null = null;
  readonly rowHeight: number;
  readonly #count: () => number;

  constructor(rowHeight: number, count: () => number) {
    this.rowHeight = rowHeight;
    this.#count = count;
  }

  get first(): number {
    const top = Math.min(this.#scrolled, this.#count() * this.rowHeight - this.#height);
    return Math.max(0, Math.floor(top / this.rowHeight) - OVERSCAN);
  }

  get end(): number {
    return Math.min(this.#count(), this.first + this.#rowsDrawn + 2 * OVERSCAN);
  }

  get above(): string {
    return `${this.first * this.rowHeight}px`;
  }

  get below(): string {
    return `${(this.#count() - this.end) * this.rowHeight}px`;
  }

  get #rowsShown(): number {
    return Math.ceil(this.#height / this.rowHeight);
  }

  /** Attach this to the element that scrolls. */
  readonly watch = (element: HTMLElement) => {
    this.#element = element;
    let frame = 0;
    const fill = () => {
      this.#rowsDrawn = Math.min(this.#rowsShown, this.#rowsDrawn + ROWS_PER_FRAME);
      frame = this.#rowsDrawn < this.#rowsShown ? requestAnimationFrame(fill) : 0;
    };
    const measure = () => {
      this.#scrolled = element.scrollTop;
      this.#height = element.clientHeight;
      frame ||= requestAnimationFrame(fill);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  };

  /** Scrolls as little as will show a row. `header` is the height of anything fixed above the rows. */
  reveal(index: number, header = 0): void {
    const element = this.#element;
    if (!element) return;
    const top = index * this.rowHeight;
    const least = top + this.rowHeight + header - element.clientHeight;
    element.scrollTop = Math.min(top, Math.max(least, element.scrollTop));
    this.#scrolled = element.scrollTop;
  }

  /** The row that a navigation key leads to from `index`, or null for any other key. */
  step({ key, altKey }: KeyboardEvent, index: number): number | null {
    const page = Math.max(1, this.#rowsShown - 2);
    const moves: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      Home: -Infinity,
      End: Infinity,
    };
    const move = moves[key];
    return move === undefined || altKey ? null : Math.max(0, Math.min(this.#count() - 1, index + move));
  }
}
