import { classOf, type JavaClass, PRIMITIVES, PrimitiveClass, STRING } from '../language/classes.ts';
import { type Kind, Num, promote } from '../language/numbers.ts';
import type { Expression } from './program.ts';

/** An expression's type where the text alone tells it. Most typing waits for the values. */
export function staticTypeOf(expression: Expression): JavaClass | undefined {
  switch (expression.kind) {
    case 'literal': {
      const { value } = expression;
      return value === null ? undefined : value instanceof Num ? PRIMITIVES[value.kind] : classOf(value);
    }
    case 'variable':
      return expression.variable.type;
    case 'call':
      return staticTypeOf(expression.target)?.results.get(expression.name);
    case 'cast':
    case 'new':
      return expression.type;
    case 'unary': {
      const kind = numericKindOf(expression.operand);
      return kind && PRIMITIVES[promote(kind)];
    }
    case 'binary': {
      if (!'+-*/%'.includes(expression.operator)) return undefined;
      const types = [staticTypeOf(expression.left), staticTypeOf(expression.right)];
      if (types.includes(STRING)) return STRING;
      const [left, right] = types.map(kindOf);
      return left && right && PRIMITIVES[promote(left, right)];
    }
    default:
      return undefined;
  }
}

export function numericKindOf(expression: Expression): Kind | undefined {
  return kindOf(staticTypeOf(expression));
}

function kindOf(type: JavaClass | undefined): Kind | undefined {
  return type instanceof PrimitiveClass && type.kind !== 'boolean' ? type.kind : undefined;
}
