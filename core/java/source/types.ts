import type { JavaNode } from '../parser.ts';
import { readQueryCalls } from './calls.ts';
import type { Annotation, Declaration, Parameter, SourceFile, TypeDeclaration } from './declarations.ts';
import { MAX_NESTING, partsOf, readType, sourceOf, withDimensions } from './references.ts';
import { isAnnotation, readAnnotation, readValue } from './values.ts';

const TYPE_KINDS = new Map<string, TypeDeclaration['kind']>([
  ['class_declaration', 'class'],
  ['interface_declaration', 'interface'],
  ['enum_declaration', 'enum'],
  ['record_declaration', 'record'],
]);

type Header = Omit<Declaration, 'annotations'> & Pick<TypeDeclaration, 'kind' | 'qualifiedName' | 'outer'>;

/** Adds a type to its file, as yet without members. */
export function declareType(file: SourceFile, header: Header): TypeDeclaration {
  const type: TypeDeclaration = {
    ...header,
    file,
    nested: new Map(),
    typeParameters: [],
    superclass: undefined,
    interfaces: [],
    annotations: [],
    fields: [],
    methods: [],
    constructors: [],
    enumConstants: [],
    calls: [],
  };
  file.types.push(type);
  header.outer?.nested.set(type.name, type);
  return type;
}

export function readMembers(body: JavaNode | null, owner: TypeDeclaration, depth = 0): void {
  if (depth > MAX_NESTING) return;
  for (const member of body?.namedChildren ?? []) {
    const syntax = member.type;
    const kind = TYPE_KINDS.get(syntax);
    if (kind) readTypeDeclaration(member, kind, owner, depth);
    else if (syntax === 'enum_body_declarations' || syntax === 'ERROR') readMembers(member, owner, depth + 1);
    else if (!member.isExtra) readMember(member, syntax, owner);
  }
}

function readTypeDeclaration(node: JavaNode, kind: TypeDeclaration['kind'], outer: TypeDeclaration, depth: number) {
  const name = nameOf(node, outer);
  if (!name.name) return;
  const qualifiedName = outer.qualifiedName ? `${outer.qualifiedName}.${name.name}` : name.name;
  const modifiers = new Set<string>();
  const type = declareType(outer.file, { ...name, kind, qualifiedName, outer, modifiers });
  type.annotations = readModifiers(node, type, modifiers).annotations;
  for (const part of partsOf(node)) readHeaderPart(part, type);
  readMembers(node.childForFieldName('body'), type, depth + 1);
}

function readHeaderPart(part: JavaNode, type: TypeDeclaration): void {
  switch (part.type) {
    case 'superclass':
      type.superclass = partsOf(part).map((name) => readType(name, type))[0];
      break;
    case 'super_interfaces':
    case 'extends_interfaces':
      type.interfaces = partsOf(partsOf(part)[0]).map((name) => readType(name, type));
      break;
    case 'type_parameters':
      type.typeParameters = partsOf(part).map((parameter) => {
        const [name, bounds] = partsOf(parameter).filter((child) => !isAnnotation(child));
        const [bound] = partsOf(bounds);
        return { name: name?.text ?? '', bound: bound && readType(bound, type) };
      });
      break;
    case 'formal_parameters':
      readRecordComponents(part, type);
  }
}

function readRecordComponents(list: JavaNode, record: TypeDeclaration): void {
  for (const component of partsOf(list)) {
    const type = component.childForFieldName('type');
    if (!type || !nameOf(component, record).name) continue;
    const declaration = { ...nameOf(component, record), ...readModifiers(component, record) };
    record.fields.push({ ...declaration, type: readType(type, record), initializer: undefined });
  }
  record.constructors.push(readParameters(list, record));
}

function readMember(member: JavaNode, syntax: string, owner: TypeDeclaration): void {
  switch (syntax) {
    case 'field_declaration':
    case 'constant_declaration':
    case 'local_variable_declaration':
      readFields(member, owner);
      break;
    case 'method_declaration':
      readMethod(member, owner);
      break;
    case 'constructor_declaration':
      owner.constructors.push(readParameters(member.childForFieldName('parameters'), owner));
      break;
    case 'enum_constant':
      owner.enumConstants.push(nameOf(member, owner).name);
      break;
    // These stand alone on a package, and in a snippet that stops before what they annotate.
    case 'package_declaration':
    case 'modifiers':
      owner.annotations = [...owner.annotations, ...annotationsAmong(member.namedChildren, owner)];
      break;
    case 'annotation':
      owner.annotations = [...owner.annotations, readAnnotation(member, owner)];
  }
  for (const call of readQueryCalls(member, owner, sourceOf(member, owner))) owner.calls.push(call);
}

function readFields(node: JavaNode, owner: TypeDeclaration): void {
  const typeNode = node.childForFieldName('type');
  if (!typeNode) return;
  const type = readType(typeNode, owner);
  const modifiers = readModifiers(node, owner, new Set(owner.kind === 'interface' ? ['static', 'final'] : []));
  for (const declarator of node.childrenForFieldName('declarator')) {
    if (declarator.firstChild?.isMissing) continue;
    const value = declarator.childForFieldName('value');
    owner.fields.push({
      ...nameOf(declarator, owner),
      ...modifiers,
      type: withDimensions(type, declarator),
      initializer: value ? readValue(value, owner) : undefined,
    });
  }
}

function readMethod(node: JavaNode, owner: TypeDeclaration): void {
  const type = node.childForFieldName('type');
  if (!type) return;
  owner.methods.push({
    ...nameOf(node, owner),
    ...readModifiers(node, owner),
    type: readType(type, owner),
    parameterCount: partsOf(node.childForFieldName('parameters')).length,
  });
}

function readParameters(list: JavaNode | null, scope: TypeDeclaration): Parameter[] {
  return partsOf(list).flatMap((parameter) => {
    const varargs = parameter.type === 'spread_parameter';
    const type = partsOf(parameter).find((part) => part.type !== 'modifiers');
    const { name } = nameOf(parameter, scope);
    if (!type || !name) return [];
    return [{ name, type: withDimensions(readType(type, scope), parameter), varargs }];
  });
}

function nameOf(node: JavaNode, scope: TypeDeclaration): Pick<Declaration, 'name' | 'start' | 'end'> {
  const name = node.childForFieldName('name') ?? node;
  const [start, end] = [name.startIndex, name.endIndex];
  return { name: scope.file.text.slice(start, end), start, end };
}

function readModifiers(node: JavaNode, scope: TypeDeclaration, modifiers = new Set<string>()) {
  const list = node.firstChild;
  const items = list?.type === 'modifiers' ? list.children : [];
  for (const item of items) if (!item.isNamed) modifiers.add(item.type);
  return { modifiers, annotations: annotationsAmong(items, scope) };
}

function annotationsAmong(nodes: readonly JavaNode[], scope: TypeDeclaration): Annotation[] {
  return nodes.filter(isAnnotation).map((node) => readAnnotation(node, scope));
}
