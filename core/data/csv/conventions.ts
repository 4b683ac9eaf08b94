/** How to read what a file leaves open. Each is found from the file itself where it can be, and else asked. */
export interface Conventions {
  /** As `TextDecoder` names it. */
  readonly encoding?: string;
  readonly decimalMark?: '.' | ',';
  readonly dateOrder?: 'dayFirst' | 'monthFirst';
  /** The first year of the hundred that two digits stand for. */
  readonly centuryStart?: number;
  /** The date system of a spreadsheet's day numbers. */
  readonly dayNumbers?: 1900 | 1904;
  /** What `NULL` and `\N` mean in a column of text. */
  readonly nullWord?: 'null' | 'text';
  readonly unknownColumns?: 'skip';
  readonly shortRows?: 'pad';
  /** Lets an import drop the references that its rows leave dangling. */
  readonly danglingReferences?: 'drop';
}

export interface Choice {
  readonly label: string;
  readonly conventions: Conventions;
}

/** Text that can be read in several ways, until one of the choices is taken. */
export class Ambiguity {
  constructor(
    readonly reason: string,
    readonly choices: readonly Choice[],
  ) {}
}
