import type { ParameterValues } from '../../core/data/dataset.ts';
import type { GrammarId } from '../../core/grammar/definitions.ts';
import type { ProblemCode } from '../../core/problem-codes.ts';
import type { SampleId } from '../../core/samples/index.ts';

export interface Example {
  readonly title: string;
  readonly description: string;
  readonly query: string;
  /** Default: the company. */
  readonly model?: SampleId;
  /** Default: the latest standard. */
  readonly grammar?: GrammarId;
  readonly spring?: boolean;
  readonly params?: ParameterValues;
  /** The code of the problem that an example broken on purpose shows. */
  readonly problem?: ProblemCode;
}

export interface ExampleGroup {
  readonly title: string;
  readonly examples: readonly Example[];
}
