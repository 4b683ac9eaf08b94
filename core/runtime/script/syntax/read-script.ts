import { type JavaNode, JavaParseTimeout, loadJavaParser } from '../../../java/parser.ts';
import type { Problem, Span } from '../../../problem.ts';
import type { JavaClass } from '../language/classes.ts';
import type { ClassPath } from '../library/class-path.ts';
import { inFigures, MAX_NESTING, MAX_SCRIPT_LENGTH } from '../limits.ts';
import { readExpression } from './expressions.ts';
import type { Expression, Program, Statement } from './program.ts';
import { type Reader, Scopes, spanOf, Unreadable } from './reader.ts';
import { readStatement } from './statements.ts';

const MAX_PROBLEMS = 50;

export interface ScriptText {
  /** Undefined when there are problems. */
  readonly program: Program | undefined;
  readonly problems: readonly Problem[];
  /** The JPQL given to `createQuery`, where it is a constant. */
  readonly queries: readonly EmbeddedText[];
}

export interface EmbeddedText {
  readonly text: string;
  /** Where each character stands in the script, and then the end. */
  readonly offsets: readonly number[];
}

/** `globals` are the variables that the script is given, by name. */
export async function readScript(
  text: string,
  classes: ClassPath,
  globals: ReadonlyMap<string, JavaClass>,
): Promise<ScriptText> {
  const refusal = (message: string) => ({
    program: undefined,
    problems: [problem({ start: 0, end: 0 }, message)],
    queries: [],
  });
  if (text.length > MAX_SCRIPT_LENGTH)
    return refusal(`A script may have at most ${inFigures(MAX_SCRIPT_LENGTH)} characters.`);
  const parser = await loadJavaParser();
  try {
    return parser.read(text, (root) => read(root, classes, globals));
  } catch (error) {
    if (error instanceof JavaParseTimeout) return refusal(error.message);
    throw error;
  }
}

function problem({ start, end }: Span, message: string): Problem {
  return { code: 'script', severity: 'error', message, start, end, fixes: [] };
}

function read(root: JavaNode, classes: ClassPath, given: ReadonlyMap<string, JavaClass>): ScriptText {
  const tooDeep = firstTooDeep(root);
  if (tooDeep) {
    const message = `Code may nest at most ${MAX_NESTING} levels deep.`;
    return { program: undefined, problems: [problem(tooDeep, message)], queries: [] };
  }
  const found: Problem[] = [];
  const reader: Reader = {
    classes,
    scopes: new Scopes(),
    calls: [],
    constants: new Map(),
    expression: (node) => readExpression(reader, node),
    statement: (node) => recovering(node, found, () => readStatement(reader, node)),
  };
  const program = reader.scopes.within('block', () => ({
    globals: new Map([...given].map(([name, type]) => [name, reader.scopes.declare(name, type, true)])),
    body: reader.statement(root),
  }));
  // After a syntax error the tree is a guess, and so are the other problems.
  const problems = root.hasError ? [syntaxProblem(root)] : found.slice(0, MAX_PROBLEMS);
  const queries = reader.calls.flatMap(
    ({ name, args: [query] }) => (name === 'createQuery' && query && constantText(reader, query)) || [],
  );
  return { program: problems.length === 0 ? program : undefined, problems, queries };
}

function recovering(node: JavaNode, problems: Problem[], read: () => Statement): Statement {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    problems.push(problem(error.span, error.message));
    return { kind: 'block', ...spanOf(node), body: [], locals: [] };
  }
}

function firstTooDeep(root: JavaNode): Span | undefined {
  let level = [root];
  for (let depth = 0; depth < MAX_NESTING; depth++) level = level.flatMap((node) => node.namedChildren);
  return level[0] && spanOf(level[0]);
}

function syntaxProblem(node: JavaNode): Problem {
  if (node.isMissing) {
    const what = node.isNamed ? 'Something' : `"${node.type}"`;
    return problem({ start: Math.max(node.startIndex - 1, 0), end: node.startIndex }, `${what} is missing here.`);
  }
  const faulty = node.isError ? undefined : node.children.find((child) => child.hasError || child.isMissing);
  if (faulty) return syntaxProblem(faulty);
  const [line = ''] = node.text.split(/[\r\n]/, 1);
  const span = { start: node.startIndex, end: node.startIndex + line.length };
  if (/^[\u00a0\u202f]/.test(line))
    return problem(span, 'This is a no-break space, which Java does not take for a space.');
  if (/^[“”‘’]/.test(line)) return problem(span, 'This is a typographic quote. Java needs a straight one.');
  return problem(span, 'This is not Java. Look for a missing semicolon, bracket or quote here or just before.');
}

function constantText(reader: Reader, expression: Expression, budget = { parts: 1000 }): EmbeddedText | undefined {
  if (budget.parts-- < 0) return undefined;
  if (expression.kind === 'literal' && typeof expression.value === 'string' && expression.offsets)
    return { text: expression.value, offsets: expression.offsets };
  const value = expression.kind === 'variable' && reader.constants.get(expression.variable);
  if (value) return constantText(reader, value, budget);
  if (expression.kind !== 'binary' || expression.operator !== '+') return undefined;
  const left = constantText(reader, expression.left, budget);
  const right = left && constantText(reader, expression.right, budget);
  if (!left || !right || left.text.length + right.text.length > MAX_SCRIPT_LENGTH) return undefined;
  return { text: left.text + right.text, offsets: left.offsets.slice(0, -1).concat(right.offsets) };
}
