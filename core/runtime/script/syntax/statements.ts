import type { JavaNode } from '../../../java/parser.ts';
import type { Span } from '../../../problem.ts';
import type { JavaClass } from '../language/classes.ts';
import { THROWABLE } from '../library/objects.ts';
import { readInitializer, readSwitch } from './expressions.ts';
import type { Catch, Declaration, Statement, Variable } from './program.ts';
import {
  field,
  onlyPart,
  partsOf,
  type Reader,
  readDeclaredType,
  readType,
  reject,
  spanOf,
  withDimensions,
} from './reader.ts';

const STATEMENT_EXPRESSIONS = /^(assignment|update|object_creation)_expression$|^method_invocation$/;

export function readStatement(reader: Reader, node: JavaNode): Statement {
  const span = spanOf(node);
  switch (node.type) {
    case 'program':
    case 'block':
      return block(reader, node, () => partsOf(node).map((part) => reader.statement(part)));
    case 'import_declaration':
      if (/^import\s+static\b/.test(node.text))
        reject(node, 'The Lab has no static imports. Name the class before the member.');
      return block(reader, node, () => []);
    case ';':
      return block(reader, node, () => []);
    case 'local_variable_declaration':
      return readDeclaration(reader, node, node.childrenForFieldName('declarator'));
    case 'expression_statement': {
      if (onlyPart(node).type === 'switch_expression') return readSwitch(reader, onlyPart(node), false);
      const expression = reader.expression(onlyPart(node));
      if (!STATEMENT_EXPRESSIONS.test(onlyPart(node).type))
        reject(node, 'This is not a statement: nothing uses its value.');
      return { kind: 'expression', ...span, expression };
    }
    case 'if_statement':
      return readIf(reader, node);
    case 'for_statement':
    case 'while_statement':
    case 'do_statement':
      return readLoop(reader, node);
    case 'enhanced_for_statement':
      return readForEach(reader, node);
    case 'switch_expression':
      return readSwitch(reader, node, false);
    case 'try_statement':
    case 'try_with_resources_statement':
      return block(reader, node, () => [readTry(reader, node)]);
    case 'labeled_statement': {
      const label = node.firstChild?.text ?? '';
      const body = reader.scopes.within(`label ${label}`, () => reader.statement(node.lastChild ?? node));
      return { kind: 'labelled', ...span, label, body };
    }
    case 'break_statement':
    case 'continue_statement':
      return readJump(reader, node);
    case 'return_statement': {
      const [value] = partsOf(node);
      return { kind: 'return', ...span, value: value && reader.expression(value) };
    }
    case 'yield_statement':
      if (!reader.scopes.isInside('switch')) reject(node, 'yield belongs inside a switch.');
      return { kind: 'yield', ...span, value: reader.expression(onlyPart(node)) };
    case 'throw_statement':
      return { kind: 'throw', ...span, value: reader.expression(onlyPart(node)) };
    default:
      return rejectStatement(node);
  }
}

function rejectStatement(node: JavaNode): never {
  const [what = ''] = node.type.split('_');
  if (!node.type.endsWith('_declaration'))
    return reject(node.firstChild ?? node, `The Lab does not run ${what} statements.`);
  const advice = 'A script is the body of one method: write the statements by themselves.';
  return reject(node.childForFieldName('name') ?? node, `The Lab does not run ${what} declarations. ${advice}`);
}

function block(reader: Reader, node: JavaNode, read: () => Statement[]): Statement {
  return reader.scopes.within('block', (locals) => ({
    kind: 'block',
    ...spanOf(node),
    body: read(),
    locals: locals(),
  }));
}

function declare(reader: Reader, name: JavaNode, type: JavaClass | undefined): Variable {
  if (reader.scopes.isTaken(name.text)) reject(name, `There already is a variable named ${name.text}.`);
  return reader.scopes.declare(name.text, type);
}

function readDeclaration(reader: Reader, node: JavaNode, declarators: JavaNode[]): Declaration {
  // Declared before the type is read, so that an unknown type is not followed by an unknown variable.
  for (const declarator of declarators) declare(reader, field(declarator, 'name'), undefined);
  const base = readDeclaredType(reader, field(node, 'type'));
  return {
    kind: 'declare',
    ...spanOf(node),
    declarators: declarators.map((declarator) => {
      const type = base && withDimensions(base, declarator.childForFieldName('dimensions'));
      const variable = reader.scopes.declare(field(declarator, 'name').text, type);
      const initializer = declarator.childForFieldName('value');
      if (!initializer && !type) reject(declarator, 'var needs a value to take its type from.');
      const value = initializer ? readInitializer(reader, initializer, type) : undefined;
      if (value) reader.constants.set(variable, value);
      return { variable, value };
    }),
  };
}

function readIf(reader: Reader, node: JavaNode): Statement {
  const condition = reader.expression(field(node, 'condition'));
  const whenTrue = reader.statement(field(node, 'consequence'));
  const alternative = node.childForFieldName('alternative');
  return {
    kind: 'if',
    ...spanOf(node),
    condition,
    whenTrue,
    whenFalse: alternative ? reader.statement(alternative) : undefined,
  };
}

function headerOf(node: JavaNode): Span {
  if (node.type === 'do_statement') return spanOf(field(node, 'condition'));
  return { start: node.startIndex, end: field(node, 'body').previousSibling?.endIndex ?? node.endIndex };
}

function readLoop(reader: Reader, node: JavaNode): Statement {
  return block(reader, node, () => {
    const setup = node
      .childrenForFieldName('init')
      .map(
        (part): Statement =>
          part.type === 'local_variable_declaration'
            ? reader.statement(part)
            : { kind: 'expression', ...spanOf(part), expression: reader.expression(part) },
      );
    const test = node.childForFieldName('condition');
    const loop: Statement = {
      kind: 'loop',
      ...spanOf(node),
      header: headerOf(node),
      condition: test ? reader.expression(test) : undefined,
      updates: node.childrenForFieldName('update').map((part) => reader.expression(part)),
      body: reader.scopes.within('loop', () => reader.statement(field(node, 'body'))),
      bodyFirst: node.type === 'do_statement',
    };
    return [...setup, loop];
  });
}

function readForEach(reader: Reader, node: JavaNode): Statement {
  return block(reader, node, () => {
    const source = reader.expression(field(node, 'value'));
    const variable = declare(reader, field(node, 'name'), readDeclaredType(reader, field(node, 'type')));
    const body = reader.scopes.within('loop', () => reader.statement(field(node, 'body')));
    return [{ kind: 'forEach', ...spanOf(node), header: headerOf(node), variable, source, body }];
  });
}

function readJump(reader: Reader, node: JavaNode): Statement {
  const kind = node.type === 'break_statement' ? 'break' : 'continue';
  const label = partsOf(node)[0]?.text;
  if (label !== undefined && !reader.scopes.isInside(`label ${label}`))
    reject(node, `There is no label ${label} around this.`);
  const hasTarget = reader.scopes.isInside('loop') || (kind === 'break' && (label || reader.scopes.isInside('switch')));
  return hasTarget ? { kind, ...spanOf(node), label } : reject(node, `${kind} belongs inside a loop.`);
}

function readTry(reader: Reader, node: JavaNode): Statement {
  const list = node.childForFieldName('resources');
  const resources = (list ? partsOf(list) : []).map((resource) => readResource(reader, resource));
  const body = reader.statement(field(node, 'body'));
  const catches = partsOf(node)
    .filter((part) => part.type === 'catch_clause')
    .map((part) => readCatch(reader, part));
  const ending = partsOf(node).find((part) => part.type === 'finally_clause');
  return {
    kind: 'try',
    ...spanOf(node),
    resources,
    body,
    catches,
    finalizer: ending && reader.statement(onlyPart(ending)),
  };
}

function readResource(reader: Reader, node: JavaNode): Declaration {
  if (node.childForFieldName('type')) return readDeclaration(reader, node, [node]);
  const declarator = { variable: { name: node.text, type: undefined }, value: reader.expression(onlyPart(node)) };
  return { kind: 'declare', ...spanOf(node), declarators: [declarator] };
}

function readCatch(reader: Reader, node: JavaNode): Catch {
  return reader.scopes.within('block', () => {
    const [parameter = node] = partsOf(node);
    const names = partsOf(parameter)
      .filter((part) => part.type === 'catch_type')
      .flatMap(partsOf);
    const types = names.map((name) => {
      const type = readType(reader, name);
      return type.isSubclassOf(THROWABLE) ? type : reject(name, `${type.name} is not an exception.`);
    });
    const variable = declare(reader, field(parameter, 'name'), undefined);
    return { ...spanOf(parameter), types, variable, body: reader.statement(field(node, 'body')) };
  });
}
