import { describeState } from '../friction/credible-states.ts';
import { classify } from '../regimes/classify.ts';
import type { Node } from '../solver/node.ts';
import type { Conditions } from '../solver/sample.ts';
import type { Solution } from '../solver/solve.ts';
import type { Tolerances } from '../solver/tolerances.ts';
import { edgeOf, type Edge } from './edge.ts';
import { familiesAt, slugsOf, type PlaceFamilies, type RouteSlugs } from './slugs.ts';
import { startUpOf, type StartUp } from './start-up.ts';

/** The share of the design drop from which the slope tolerance is named. */
const OFF_LEVEL = 0.25;

/** A solved line in all of its credible states. What only some rules and results need is found when first asked for. */
export class Design {
  readonly top: Edge;
  readonly startUp: StartUp;
  readonly #conditions: Conditions;
  readonly #solution: Solution;
  readonly #places: Node[];
  readonly #tolerances: Tolerances;
  #families: PlaceFamilies[] | undefined;
  #state: string | undefined;
  #slugs: RouteSlugs | null | undefined;

  constructor(conditions: Conditions, solution: Solution, places: Node[], tolerances: Tolerances) {
    this.#conditions = conditions;
    this.#solution = solution;
    this.#places = places;
    this.#tolerances = tolerances;
    this.top = edgeOf(conditions, solution, tolerances, 1);
    this.startUp = startUpOf(conditions, solution);
  }

  /** The design drop, Pa. */
  get high(): number {
    return this.top.drop;
  }

  get low(): number {
    return edgeOf(this.#conditions, this.#solution, this.#tolerances, -1).drop;
  }

  get families(): PlaceFamilies[] {
    return (this.#families ??= familiesAt(this.#places, this.#conditions));
  }

  get slugs(): RouteSlugs | null {
    if (this.#slugs === undefined) this.#slugs = slugsOf(this.#solution, this.families, this.#conditions);
    return this.#slugs;
  }

  /** The state that sets the design drop, in words. */
  get state(): string {
    return (this.#state ??= this.#wordState());
  }

  #wordState(): string {
    const { governing, spreads, drop } = this.top;
    if (!governing) return 'Fitting losses';
    const { point } = governing;
    const { map } = this.#conditions.models;
    const regime = classify(point, map);
    const { label } = describeState(point, regime, governing);
    return spreads.slope > OFF_LEVEL * Math.abs(drop) ? `${label}, off level` : label;
  }
}
