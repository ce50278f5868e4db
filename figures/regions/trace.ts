// Marching squares for many classes. Boundaries are followed from cell to cell, so only the lattice beside
// them is evaluated, and each crossing is then placed by bisection.
import type { Point } from '../types.ts';

/** Names the class, from 0 to 100, of a point in the unit square. */
export type Classifier = (u: number, v: number) => number;

/** A corner of a region's outline, and the class on its far side. */
export interface Vertex {
  at: Point;
  beyond: number;
}

const OUTSIDE = -1;
const UNKNOWN = -2;
const CELLS = 64;
/** Islands are looked for at every so many nodes. */
const SEED_STRIDE = 4;
const BISECTIONS = 4;
/** Nodes run from -1 to CELLS + 1: the outermost lie outside, so that every outline closes. */
const NODES = CELLS + 3;
const CORNERS: Point[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
/** Anticlockwise: each side's start and end, and the step to the cell across it. */
const SIDES = [
  [0, 0, 1, 0, 0, -1],
  [1, 0, 1, 1, 1, 0],
  [1, 1, 0, 1, 0, 1],
  [0, 1, 0, 0, -1, 0],
] as const;

const indexOf = (i: number, j: number): number => (j + 1) * NODES + i + 1;

interface Crossing {
  at: Point;
  /** By class: where that region's outline goes from here, keeping the region on its left. */
  onward: Map<number, { beyond: number; via: Point | null; to: Crossing }>;
}

/** A change of class along a cell's side. */
interface Cut {
  from: number;
  to: number;
  crossing: Crossing;
}

function join({ from, to, crossing }: Cut, entry: Cut, via: Point | null): void {
  if (from !== OUTSIDE) crossing.onward.set(from, { beyond: to, via, to: entry.crossing });
}

/** Links each boundary that only passes through a cell, and returns the cuts of those that meet in it. */
function linkPassing(cuts: Cut[]): Cut[] {
  for (const [index, cut] of cuts.entries()) {
    const entry = cuts.at(index - 1);
    if (entry?.from !== cut.to) continue;
    join(cut, entry, null);
    join(entry, cut, null);
    return linkPassing(cuts.filter((other) => other !== cut && other !== entry));
  }
  return cuts;
}

function centreOf(cuts: Cut[]): Point {
  const mean = (axis: 0 | 1) => cuts.reduce((sum, { crossing }) => sum + crossing.at[axis], 0) / cuts.length;
  return [mean(0), mean(1)];
}

class Lattice {
  readonly edges = new Map<number, Cut[]>();
  readonly #classes = new Int8Array(NODES * NODES).fill(UNKNOWN);
  readonly #visited = new Uint8Array(NODES * NODES);
  readonly #classify: Classifier;

  constructor(classify: Classifier) {
    this.#classify = (i, j) => classify(i / CELLS, j / CELLS);
  }

  classAt(i: number, j: number): number {
    if (i < 0 || j < 0 || i > CELLS || j > CELLS) return OUTSIDE;
    const known = this.#classes[indexOf(i, j)] ?? UNKNOWN;
    return known === UNKNOWN ? (this.#classes[indexOf(i, j)] = this.#classify(i, j)) : known;
  }

  /** From a node to the next one to its right or above. A sliver between the two adds a cut of its own. */
  #cutsAlong(i: number, j: number, di: number): Cut[] {
    const key = 2 * indexOf(i, j) + di;
    const known = this.edges.get(key);
    if (known) return known;
    const dj = 1 - di;
    const end = this.classAt(i + di, j + dj);
    const cuts: Cut[] = [];
    for (let from = this.classAt(i, j), low = 0; from !== end;) {
      let [to, high] = [end, 1];
      if (from === OUTSIDE) low = 1;
      if (end === OUTSIDE) high = 0;
      while (high - low > 2 ** -BISECTIONS) {
        const t = (low + high) / 2;
        const found = this.#classify(i + t * di, j + t * dj);
        if (found === from) low = t;
        else [to, high] = [found, t];
      }
      const t = (low + high) / 2;
      cuts.push({
        from,
        to,
        crossing: { at: [(i + t * di) / CELLS, (j + t * dj) / CELLS], onward: new Map() },
      });
      [from, low] = [to, high];
    }
    this.edges.set(key, cuts);
    return cuts;
  }

  /** Where three classes meet in a cell, by quartering it. Null at the tip of a sliver, which quartering misses. */
  #junction(i: number, j: number): Point | null {
    let size = 1;
    for (let n = 0; n < BISECTIONS; n++) {
      const half = size / 2;
      const quarter = CORNERS.find(
        ([a, b]) =>
          new Set(CORNERS.map(([c, d]) => this.#classify(i + (a + c) * half, j + (b + d) * half))).size > 2,
      );
      if (!quarter) break;
      [i, j, size] = [i + quarter[0] * half, j + quarter[1] * half, half];
    }
    return size < 1 / 4 ? [(i + size / 2) / CELLS, (j + size / 2) / CELLS] : null;
  }

  /** Links the crossings of this cell, and of every cell that its boundaries lead to. */
  follow(startI: number, startJ: number): void {
    const pending: Point[] = [[startI, startJ]];
    for (let cell = pending.pop(); cell; cell = pending.pop()) {
      const [i, j] = cell;
      if (this.#visited[indexOf(i, j)]) continue;
      this.#visited[indexOf(i, j)] = 1;
      const around: Cut[] = [];
      for (const [a, b, c, d, di, dj] of SIDES) {
        if (this.classAt(i + a, j + b) === this.classAt(i + c, j + d)) continue;
        pending.push([i + di, j + dj]);
        const cuts = this.#cutsAlong(i + Math.min(a, c), j + Math.min(b, d), Math.abs(c - a));
        around.push(
          ...(c + d > a + b
            ? cuts
            : cuts.map(({ from, to, crossing }) => ({ from: to, to: from, crossing })).reverse()),
        );
      }
      const cuts = linkPassing(around);
      if (cuts.length === 0) continue;
      const inner = cuts.filter(({ from, to }) => from !== OUTSIDE && to !== OUTSIDE);
      const onFrame = inner.length < cuts.length;
      const via = (onFrame ? null : this.#junction(i, j)) ?? centreOf(inner);
      cuts.forEach((cut, index) => join(cut, cuts.at(index - 1) ?? cut, via));
    }
  }
}

function ringFrom(start: Crossing, region: number): Vertex[] {
  const ring: Vertex[] = [];
  for (
    let here = start, link = here.onward.get(region);
    link;
    here = link.to, link = here.onward.get(region)
  ) {
    here.onward.delete(region);
    ring.push({ at: here.at, beyond: link.beyond });
    if (link.via)
      ring.push(
        { at: link.via, beyond: link.beyond },
        { at: link.via, beyond: link.to.onward.get(region)?.beyond ?? ring[0]?.beyond ?? OUTSIDE },
      );
  }
  return ring;
}

/** The outlines of every class in the unit square. Outer rings run anticlockwise, and holes clockwise. */
export function traceOutlines(classify: Classifier): Map<number, Vertex[][]> {
  const lattice = new Lattice(classify);
  lattice.follow(-1, -1);
  for (let j = SEED_STRIDE; j < CELLS; j += SEED_STRIDE) {
    for (let i = 0; i < CELLS; i += SEED_STRIDE) {
      if (lattice.classAt(i, j) === lattice.classAt(i + SEED_STRIDE, j)) continue;
      for (let step = 0; step < SEED_STRIDE; step++) lattice.follow(i + step, j);
    }
  }
  const outlines = new Map<number, Vertex[][]>();
  for (const cuts of lattice.edges.values()) {
    for (const { crossing } of cuts)
      for (const region of crossing.onward.keys())
        outlines.set(region, [...(outlines.get(region) ?? []), ringFrom(crossing, region)]);
  }
  return outlines;
}
