import type { FunctionDefinition, Grammar } from '../../grammar/definitions.ts';
import { findFunction } from '../../grammar/grammars.ts';
import type { Metamodel } from '../../schema/metamodel.ts';
import { type Attribute, type Type, UNKNOWN } from '../../schema/types.ts';
import type {
  Aggregate,
  CommonTable,
  Declaration,
  FunctionCall,
  Node,
  Path,
  Query,
  SelectItem,
} from '../../syntax/nodes.ts';
import type { Binding, BoundParameter, Reference, ResultColumn, Scope, ScopeOwner, Variable } from '../binding.ts';
import { SmallMap } from '../small-map.ts';

/** A scope while it is being bound. Names are kept in lower case, since variables ignore case. */
export interface OpenScope extends Scope {
  readonly parent: OpenScope | undefined;
  readonly variables: Variable[];
  readonly aggregates: (Aggregate | FunctionCall)[];
  readonly byName: SmallMap<string, Variable>;
  /** Filled once SELECT is bound. */
  results: SmallMap<string, SelectItem> | undefined;
  /** ORDER BY looks at result variables first; the other clauses look at them last. */
  ordering: boolean;
}

interface OpenParameter extends BoundParameter {
  type: Type;
  attribute: Attribute | undefined;
  /** Where it is first written. FROM is bound before SELECT, so that is not always where it is first met. */
  start: number;
}

export const UNRESOLVED: Reference = { kind: 'unresolved' };

/** What the binding functions share while they work, and the result when they are done. */
export class Binder implements Binding {
  readonly scopes: OpenScope[] = [];
  readonly parameters: OpenParameter[] = [];
  readonly types = new SmallMap<Node, Type>();
  readonly references = new SmallMap<Path, Reference>();
  readonly variables = new SmallMap<Declaration, Variable>();
  readonly columns = new SmallMap<Query, readonly ResultColumn[]>();
  scope: OpenScope | undefined = undefined;
  /** Those of each WITH around the query being bound, innermost first. */
  tables: readonly Map<string, CommonTable>[] = [];
  /** The result variables of a set operation's first query, which the ORDER BY at its end may use. */
  leadingResults: OpenScope['results'] = undefined;
  private expectations: SmallMap<Node, Type> | undefined = undefined;
  private parametersByName: SmallMap<string, OpenParameter> | undefined = undefined;
  private segmentTypes: Map<Node, Type> | undefined = undefined;
  private scopesByOwner: Map<ScopeOwner, Scope> | undefined = undefined;

  constructor(
    readonly text: string,
    readonly grammar: Grammar,
    readonly metamodel: Metamodel | undefined,
    /** Handed in, so that the files for queries and for expressions form no cycle. */
    readonly bindQuery: (b: Binder, query: Query) => readonly ResultColumn[],
  ) {}

  setType(node: Node, type: Type): Type {
    if (type !== UNKNOWN) this.types.set(node, type);
    return type;
  }

  setExpected(node: Node, type: Type): void {
    this.expectations ??= new SmallMap();
    this.expectations.set(node, type);
  }

  /** Keeps the best evidence for a parameter's type: an attribute beats a literal or an operator. */
  noteParameter(name: string, start: number, type: Type, attribute: Attribute | undefined): void {
    this.parametersByName ??= new SmallMap();
    const known = this.parametersByName.get(name);
    if (!known) {
      const parameter = { name, type, attribute, start };
      this.parametersByName.set(name, parameter);
      this.parameters.push(parameter);
      return;
    }
    known.start = Math.min(known.start, start);
    if (known.type !== UNKNOWN && (known.attribute || !attribute)) return;
    known.type = type;
    known.attribute = attribute;
  }

  typeOf(node: Node): Type {
    const type = this.types.get(node);
    if (type) return type;
    if (node.kind === 'RangeDeclaration' || node.kind === 'MemberDeclaration' || node.kind === 'Join')
      return this.variableOf(node).type;
    if (node.kind === 'Parameter') return this.parameterNamed(node.name)?.type ?? UNKNOWN;
    if (node.kind !== 'Identifier' && node.kind !== 'ImplicitVariable') return UNKNOWN;
    this.segmentTypes ??= this.typesOfNames();
    return this.segmentTypes.get(node) ?? UNKNOWN;
  }

  expectedOf(node: Node): Type {
    return this.expectations?.get(node) ?? UNKNOWN;
  }

  referenceOf(path: Path): Reference {
    return this.references.get(path) ?? UNRESOLVED;
  }

  parameterNamed(name: string): BoundParameter | undefined {
    return this.parametersByName?.get(name);
  }

  variableOf(declaration: Declaration): Variable {
    return found(this.variables.get(declaration), declaration);
  }

  scopeOf(owner: ScopeOwner): Scope {
    if (this.scopes[0]?.owner === owner) return this.scopes[0];
    this.scopesByOwner ??= new Map(this.scopes.map((scope) => [scope.owner, scope]));
    return found(this.scopesByOwner.get(owner), owner);
  }

  columnsOf(query: Query): readonly ResultColumn[] {
    return this.columns.get(query) ?? [];
  }

  functionOf({ name, args: [first] }: FunctionCall | Aggregate): FunctionDefinition | undefined {
    const isIndirect = (name === 'FUNCTION' || name === 'FUNC') && first?.kind === 'Literal';
    const declared = isIndirect ? this.grammar.functions.get(first.value.toUpperCase()) : undefined;
    const isBuiltIn = declared?.since !== undefined || declared?.dialects !== undefined;
    return declared && !isBuiltIn ? declared : findFunction(this.grammar, name);
  }

  /** Only tools ask for the type of a single name, so these are worked out on the first request. */
  private typesOfNames(): Map<Node, Type> {
    const types = new Map<Node, Type>();
    for (const [{ alias }, { type }] of this.variables.toMap()) if (alias) types.set(alias, type);
    for (const [path, reference] of this.references.toMap()) {
      const last = path.segments.at(-1);
      if (last) types.set(last, this.typeOf(path));
      if (reference.kind !== 'navigation') continue;
      const { variable, implicit, column, attributes } = reference;
      const leading = [implicit ? undefined : variable?.type, column?.type].filter((type) => type !== undefined);
      for (const [index, type] of [...leading, ...attributes.map((attribute) => attribute.type)].entries())
        types.set(path.segments[index] as Node, type);
    }
    return types;
  }
}

function found<T>(value: T | undefined, node: Node): T {
  if (value === undefined) throw new RangeError(`This ${node.kind} is not part of the tree that was bound.`);
  return value;
}
