import type { Aggregate, Expression, FunctionCall } from '../../syntax/nodes.ts';
import { cast } from '../tree/build.ts';
import type { Sql } from '../tree/nodes.ts';
import { A_DOUBLE, A_STRING, AN_INTEGER, asInteger, asText, conformScalar } from './coercion.ts';
import type { Context } from './context.ts';
import { asEntity } from './paths.ts';
import { refuse } from './refusal.ts';
import { computed, type EntityValue, type ScalarValue, type Value } from './values.ts';

/** A call's arguments, each translated as the kind of value that the function needs there. */
export class Arguments {
  constructor(
    readonly context: Context,
    readonly call: FunctionCall | Aggregate,
    /** What the call's result meets. */
    readonly like: Value | undefined,
  ) {}

  get count(): number {
    return this.call.args.length;
  }

  node(at: number): Expression {
    return this.call.args[at] ?? refuse(this.call, `${this.call.name} with so few arguments`);
  }

  text(at: number): Sql {
    return asText(this.context.scalar(this.node(at), A_STRING));
  }

  integer(at: number): Sql {
    return asInteger(this.context.scalar(this.node(at), AN_INTEGER));
  }

  number(at: number, like: ScalarValue = A_DOUBLE): ScalarValue {
    const value = this.context.scalar(this.node(at), like);
    const { kind } = value.scalar.type;
    if (kind === 'null') return computed(cast(value.sql, 'integer'), AN_INTEGER.scalar.type);
    return kind === 'unknown' ? conformScalar(value, like.scalar) : value;
  }

  entity(at: number): EntityValue {
    return asEntity(this.context, this.context.value(this.node(at)), this.node(at));
  }
}

export type Translators = Readonly<Record<string, (args: Arguments) => Value>>;
