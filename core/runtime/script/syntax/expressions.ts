import type { JavaNode } from '../../../java/parser.ts';
import { ArrayClass, arrayOf, type JavaClass } from '../language/classes.ts';
import { int } from '../language/numbers.ts';
import { CLASS } from '../library/objects.ts';
import { literal } from './literals.ts';
import { readCall, readCreation, readField, readMethodReference, readName } from './members.ts';
import type { Case, Expression, Place, Statement, Switch } from './program.ts';
import { field, onlyPart, partsOf, type Reader, readType, reject, spanOf, withDimensions } from './reader.ts';

export function readExpression(reader: Reader, node: JavaNode): Expression {
  const span = spanOf(node);
  const part = (name: string) => reader.expression(field(node, name));
  switch (node.type) {
    case 'parenthesized_expression':
      return reader.expression(onlyPart(node));
    case 'identifier':
      return readName(reader, node);
    case 'field_access':
      return readField(reader, node);
    case 'method_invocation':
      return readCall(reader, node);
    case 'method_reference':
      return readMethodReference(reader, node);
    case 'object_creation_expression':
      return readCreation(reader, node);
    case 'array_creation_expression':
      return readArrayCreation(reader, node);
    case 'array_access':
      return { kind: 'element', ...span, array: part('array'), index: part('index') };
    case 'class_literal':
      return { kind: 'literal', ...span, value: CLASS.wrap(readType(reader, onlyPart(node))) };
    case 'assignment_expression': {
      const operator = field(node, 'operator').text.slice(0, -1);
      return { kind: 'assign', ...span, place: readPlace(reader, field(node, 'left')), operator, value: part('right') };
    }
    case 'update_expression':
      return readIncrement(reader, node);
    case 'binary_expression':
      return {
        kind: 'binary',
        ...span,
        operator: field(node, 'operator').text,
        left: part('left'),
        right: part('right'),
      };
    case 'unary_expression':
      return { kind: 'unary', ...span, operator: field(node, 'operator').text, operand: part('operand') };
    case 'ternary_expression': {
      const condition = part('condition');
      return { kind: 'conditional', ...span, condition, whenTrue: part('consequence'), whenFalse: part('alternative') };
    }
    case 'cast_expression':
      return { kind: 'cast', ...span, type: readType(reader, field(node, 'type')), operand: part('value') };
    case 'instanceof_expression':
      return readInstanceOf(reader, node);
    case 'lambda_expression':
      return readLambda(reader, node);
    case 'switch_expression':
      return readSwitch(reader, node, true);
    default:
      return literal(node) ?? reject(node, `The Lab does not run this: ${node.type.replaceAll('_', ' ')}.`);
  }
}

/** The value of a declaration, where `{ ... }` makes an array of the declared type. */
export function readInitializer(reader: Reader, node: JavaNode, type: JavaClass | undefined): Expression {
  if (node.type !== 'array_initializer') return reader.expression(node);
  if (!(type instanceof ArrayClass)) return reject(node, 'Braces make an array, which this is not declared to be.');
  const items = partsOf(node).map((item) => readInitializer(reader, item, type.element));
  return { kind: 'array', ...spanOf(node), type, items };
}

function readArrayCreation(reader: Reader, node: JavaNode): Expression {
  const dimensions = node.childrenForFieldName('dimensions');
  const type = dimensions.reduce(
    (element, part) => (part.type === 'dimensions' ? withDimensions(element, part) : arrayOf(element)),
    readType(reader, field(node, 'type')),
  );
  const items = node.childForFieldName('value');
  if (items || !(type instanceof ArrayClass)) return readInitializer(reader, items ?? node, type);
  const lengths = dimensions
    .filter((part) => part.type !== 'dimensions')
    .map((part) => reader.expression(onlyPart(part)));
  return { kind: 'emptyArray', ...spanOf(node), type, lengths };
}

function readPlace(reader: Reader, node: JavaNode): Place {
  const place = reader.expression(node);
  if (place.kind === 'element') return place;
  if (place.kind !== 'variable') return reject(node, 'Only a variable or an element of an array can be assigned to.');
  if (reader.scopes.isCaptured(place.variable.name))
    reject(node, `A lambda cannot assign to ${place.variable.name}, which is declared outside it.`);
  reader.constants.delete(place.variable);
  return place;
}

function readIncrement(reader: Reader, node: JavaNode): Expression {
  const postfix = node.firstChild?.isNamed === true;
  const operator = (postfix ? node.lastChild : node.firstChild)?.text === '++' ? '+' : '-';
  const value: Expression = { kind: 'literal', ...spanOf(node), value: int(1) };
  return { kind: 'assign', ...spanOf(node), place: readPlace(reader, onlyPart(node)), operator, value, postfix };
}

function readInstanceOf(reader: Reader, node: JavaNode): Expression {
  const operand = reader.expression(field(node, 'left'));
  const type = readType(
    reader,
    node.childForFieldName('right') ?? reject(node, 'The Lab does not run record patterns.'),
  );
  const name = node.childForFieldName('name')?.text;
  const variable = name === undefined ? undefined : reader.scopes.declare(name, type, true);
  return { kind: 'instanceOf', ...spanOf(node), operand, type, variable };
}

function readLambda(reader: Reader, node: JavaNode): Expression {
  return reader.scopes.within('lambda', () => {
    const list = field(node, 'parameters');
    const parameters = (list.type === 'identifier' ? [list] : partsOf(list)).map((parameter) =>
      reader.scopes.declare((parameter.childForFieldName('name') ?? parameter).text, undefined),
    );
    const code = field(node, 'body');
    const body: Statement =
      code.type === 'block'
        ? reader.statement(code)
        : { kind: 'return', ...spanOf(code), value: reader.expression(code) };
    return { kind: 'lambda', ...spanOf(node), parameters, body };
  });
}

export function readSwitch(reader: Reader, node: JavaNode, givesValue: boolean): Switch {
  const subject = reader.expression(field(node, 'condition'));
  const cases = reader.scopes.within('switch', () =>
    partsOf(field(node, 'body')).flatMap((part) => readCases(reader, part, givesValue)),
  );
  return { kind: 'switch', ...spanOf(node), subject, cases };
}

function readCases(reader: Reader, node: JavaNode, givesValue: boolean): Case[] {
  const heads = partsOf(node).filter((part) => part.type === 'switch_label');
  const fallsThrough = node.type !== 'switch_rule';
  const body = partsOf(node)
    .slice(heads.length)
    .map((part): Statement => {
      if (fallsThrough || !givesValue || part.type !== 'expression_statement') return reader.statement(part);
      return { kind: 'yield', ...spanOf(part), value: reader.expression(onlyPart(part)) };
    });
  return heads.map((head, index) => ({
    labels: partsOf(head).map((label) =>
      label.type === 'identifier' && !reader.scopes.find(label.text) ? label.text : reader.expression(label),
    ),
    body: index === heads.length - 1 ? body : [],
    fallsThrough,
  }));
}
