import { DIALECT_NAMES, isDialect } from '../grammar/availability.ts';
import type { Dialect } from '../grammar/definitions.ts';
import { LIMITS } from '../limits.ts';
import { encloses, type Fix, isError, type Problem, type Severity, type Span } from '../problem.ts';
import type { ProblemCode } from '../problem-codes.ts';
import { type Type, UNKNOWN } from '../schema/types.ts';
import type { Expression, Node, NodeKind, NodeOf, Path } from '../syntax/nodes.ts';
import type { ParseResult } from '../syntax/parse.ts';
import { strayWordsOf } from '../syntax/strays.ts';
import { excerpt } from '../wording.ts';
import { type Binding, type Navigation, navigationOf, type Reference, type Scope, type Unresolved } from './binding.ts';

/** One check, as handlers by node kind. All rules share one walk. */
export type Rule = {
  readonly [Kind in Exclude<NodeKind, 'Path'>]?: (node: NodeOf<Kind>, context: RuleContext) => void;
} & {
  /** Paths are most of a query, so they are sorted once: all of whose names resolved, and the others. */
  readonly ResolvedPath?: PathHandler<Exclude<Reference, Unresolved>>;
  readonly UnresolvedPath?: PathHandler<Navigation | Unresolved>;
};

type PathHandler<Found extends Reference> = (path: Path, reference: Found, context: RuleContext) => void;

/** How serious something is under each grammar. Undefined where it is plainly allowed. */
export type Gravity = Readonly<Record<'jpa' | Dialect, Severity | undefined>>;

export const ERROR: Gravity = { jpa: 'error', eclipselink: 'error', hibernate: 'error' };
export const WARNING: Gravity = { jpa: 'warning', eclipselink: 'warning', hibernate: 'warning' };
export const ADVICE: Gravity = { jpa: 'info', eclipselink: 'info', hibernate: 'info' };
/** The specification forbids it, but providers hand it to the database, and some databases run it. */
export const UP_TO_DATABASE: Gravity = { jpa: 'error', eclipselink: 'warning', hibernate: 'warning' };
/** The specification does not promise it, and both providers support it. */
export const NOT_PORTABLE: Gravity = { jpa: 'warning', eclipselink: undefined, hibernate: undefined };
/** Hibernate 5 runs it, and many applications still do; Hibernate 6 refuses it. */
export const ONCE_IN_HIBERNATE: Gravity = { ...ERROR, hibernate: 'warning' };
export const HIBERNATE_ONLY: Gravity = { jpa: 'warning', eclipselink: 'warning', hibernate: undefined };

export class RuleContext {
  readonly problems: Problem[] = [];
  /** The nodes around the one being checked, from the root inwards. */
  readonly ancestors: Node[] = [];
  readonly dialect: keyof Gravity;
  private readonly room = { error: LIMITS.problems + 1, warning: LIMITS.problems, info: LIMITS.problems };
  private knownStrayWords: ReadonlySet<string> | undefined = undefined;

  constructor(
    readonly parsed: ParseResult,
    readonly binding: Binding,
  ) {
    const { base } = binding.grammar;
    this.dialect = isDialect(base) ? base : 'jpa';
  }

  /** Once this holds, nothing more would be listed, so the walk can stop. */
  get isFull(): boolean {
    return this.room.error <= 0;
  }

  report(code: ProblemCode, gravity: Gravity, { start, end }: Span, message: string, fixes: readonly Fix[] = []): void {
    const severity = gravity[this.dialect];
    if (!severity || this.isEcho({ start, end }) || this.room[severity]-- <= 0) return;
    const switches = (['hibernate', 'eclipselink'] as const)
      .filter((grammar) => !gravity[grammar])
      .map((grammar) => ({ title: `Check as ${DIALECT_NAMES[grammar]}`, edits: [], options: { grammar } }));
    this.problems.push({ code, severity, message, start, end, fixes: [...fixes, ...switches] });
  }

  /** Where `check` finds several problems, as in the items of a list, the first fix of each mends them all. */
  fixingTogether<Result>(check: () => Result): Result {
    const from = this.problems.length;
    const result = check();
    if (this.problems.length - from < 2) return result;
    const found = this.problems.splice(from);
    const mended = found.flatMap(({ fixes }) => fixes[0]?.edits ?? []);
    const edits = [...new Map(mended.map((edit) => [edit.start, edit])).values()];
    const all = edits.length > 1 ? [{ title: `Fix all ${edits.length}`, edits }] : [];
    for (const problem of found) this.problems.push({ ...problem, fixes: [...all, ...problem.fixes] });
    return result;
  }

  /** What has a syntax error inside it is not yet what it seems to be. */
  private isEcho(span: Span): boolean {
    return (
      !this.parsed.wellFormed && this.parsed.problems.some((problem) => isError(problem) && encloses(span, problem))
    );
  }

  /** The type to judge by. A parameter's type is only a guess, and a converter may store anything, so both fit everywhere. */
  typeOf(expression: Expression): Type {
    const { kind } = expression;
    if (kind === 'Parenthesized') return this.typeOf(expression.expression);
    if (kind === 'Parameter') return UNKNOWN;
    const navigation = kind === 'Path' ? navigationOf(this.binding, expression) : undefined;
    if (!navigation) return this.binding.typeOf(expression);
    return navigation.attributes.at(-1)?.definition.converter ? UNKNOWN : navigation.reached;
  }

  /** As typed, for use in a fix. */
  textOf({ start, end }: Span): string {
    return this.parsed.text.slice(start, end);
  }

  /** Shortened, for use in a message. */
  quote(span: Span): string {
    return excerpt(this.parsed.text, span);
  }

  /** The nearest ancestor that is not a pair of parentheses, or the one `skip` such ancestors further out. */
  parent(skip = 0): Node | undefined {
    let left = skip;
    return this.ancestors.findLast((node) => node.kind !== 'Parenthesized' && left-- === 0);
  }

  enclosing<Kind extends NodeKind>(kind: Kind): NodeOf<Kind> | undefined {
    return this.ancestors.findLast((node): node is NodeOf<Kind> => node.kind === kind);
  }

  /** The nearest clause around the node being checked. */
  get clause(): Node | undefined {
    return this.ancestors.findLast((node) => node.kind.endsWith('Clause'));
  }

  get scope(): Scope | undefined {
    for (let index = this.ancestors.length - 1; index >= 0; index--) {
      const node = this.ancestors[index] as Node;
      if (
        node.kind === 'SelectQuery' ||
        node.kind === 'UpdateStatement' ||
        node.kind === 'DeleteStatement' ||
        node.kind === 'InsertStatement'
      )
        return this.binding.scopeOf(node);
    }
    return undefined;
  }

  /** The words of the text that the parser could not place, in lower case. */
  get strayWords(): ReadonlySet<string> {
    this.knownStrayWords ??= strayWordsOf(this.parsed.text, this.parsed.root);
    return this.knownStrayWords;
  }

  /** Rules about a whole query keep quiet while it has a syntax error, since a part of it may be unread. */
  isIntact({ start, end }: Span): boolean {
    const { wellFormed, problems } = this.parsed;
    return wellFormed || !problems.some((problem) => isError(problem) && problem.start <= end && problem.end >= start);
  }
}
