import type { JavaNode } from '../../../java/parser.ts';
import { capitalize } from '../../../wording.ts';
import { type JavaClass, OBJECT } from '../language/classes.ts';
import { didYouMean, methodsOf, noSuchMethod } from '../language/overloads.ts';
import type { Call, Expression } from './program.ts';
import { dottedName, field, partsOf, type Reader, readType, reject, spanOf, unknownClass } from './reader.ts';
import { staticTypeOf } from './static-types.ts';

export function readName(reader: Reader, node: JavaNode): Expression {
  const variable = reader.scopes.find(node.text);
  if (variable) return { kind: 'variable', ...spanOf(node), variable };
  if (reader.classes.find(node.text))
    return reject(node, `${node.text} is a class, not a value. Did you mean ${node.text}.class?`);
  return reject(node, `There is no variable named ${node.text}.${didYouMean(node.text, reader.scopes.names())}`);
}

/** The class that stands before a dot, if it is no expression. */
function classBeforeDot(reader: Reader, node: JavaNode): JavaClass | undefined {
  const name = dottedName(node);
  const [head = '', ...rest] = name?.split('.') ?? [];
  if (name === undefined || reader.scopes.find(head)) return undefined;
  const type = reader.classes.find(name);
  const isPackage = rest.length > 0 && /^[a-z]/.test(rest.at(-2) ?? head);
  if (!type && (isPackage || (rest.length === 0 && /^[A-Z]/.test(head)))) unknownClass(reader, node, name);
  return type;
}

export function readField(reader: Reader, node: JavaNode): Expression {
  const [object, { text: name }] = [field(node, 'object'), field(node, 'field')];
  const type = classBeforeDot(reader, object);
  if (type) {
    const variable = reader.scopes.find(`${type.name}.${name}`);
    if (variable) return { kind: 'variable', ...spanOf(node), variable };
    const value = type.constants.get(name);
    if (value !== undefined) return { kind: 'literal', ...spanOf(node), value };
    return reject(node, `The Lab knows no constant ${name} of ${type.name}.${didYouMean(name, type.constants.keys())}`);
  }
  const array = reader.expression(object);
  if (name === 'length') return { kind: 'length', ...spanOf(node), array };
  const suffix = capitalize(name);
  return reject(field(node, 'field'), `A script cannot reach fields. Use get${suffix}() or set${suffix}(…).`);
}

function readArguments(reader: Reader, node: JavaNode): Expression[] {
  return partsOf(field(node, 'arguments')).map((argument) => reader.expression(argument));
}

export function readCall(reader: Reader, node: JavaNode): Expression {
  const [object, nameNode] = [node.childForFieldName('object'), field(node, 'name')];
  const name = nameNode.text;
  if (!object) return reject(nameNode, `${name}() needs an object or a class before it, as in em.${name}(…).`);
  const type = classBeforeDot(reader, object);
  if (type) {
    if (!type.statics.has(name)) reject(nameNode, noSuchMethod(type, name, 'statics'));
    return { kind: 'staticCall', ...spanOf(node), type, name, args: readArguments(reader, node) };
  }
  const target = reader.expression(object);
  const declared = staticTypeOf(target);
  // An interface with no methods of its own here leaves the question to the object.
  const isKnown = declared && declared !== OBJECT && declared.methods.size > 0;
  if (isKnown && !hasMethod(declared, name)) reject(nameNode, noSuchMethod(declared, name, 'methods'));
  const call: Call = { kind: 'call', ...spanOf(node), target, name, args: readArguments(reader, node) };
  reader.calls.push(call);
  return call;
}

function hasMethod(type: JavaClass, name: string): boolean {
  return methodsOf(type, name).length > 0 || OBJECT.methods.has(name);
}

export function readMethodReference(reader: Reader, node: JavaNode): Expression {
  const [left = node] = partsOf(node);
  const target = /_type(_identifier)?$|^type_/.test(left.type)
    ? readType(reader, left)
    : (classBeforeDot(reader, left) ?? reader.expression(left));
  return { kind: 'methodReference', ...spanOf(node), target, name: node.lastChild?.text ?? '' };
}

export function readCreation(reader: Reader, node: JavaNode): Expression {
  if (partsOf(node).some((part) => part.type === 'class_body'))
    return reject(field(node, 'type'), 'The Lab does not run anonymous classes. A lambda may do instead.');
  const type = readType(reader, field(node, 'type'));
  if (type.constructors.length === 0) reject(field(node, 'type'), `${type.name} cannot be made with new.`);
  return { kind: 'new', ...spanOf(node), type, args: readArguments(reader, node) };
}
