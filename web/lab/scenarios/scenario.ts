/** A guided scenario, on the bookshop sample. In its texts, `backticks` mark code. */
export interface Scenario {
  /** Its address is `#/lab/<id>`. */
  readonly id: string;
  readonly title: string;
  readonly surprise: string;
  readonly reason: string;
  readonly cure: string;
  /** The first shows the surprise, and the last the cure. */
  readonly variants: readonly [Variant, ...Variant[]];
}

export interface Variant {
  readonly label: string;
  readonly script: string;
}
