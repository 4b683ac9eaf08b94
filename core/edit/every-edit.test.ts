import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SAMPLE_QUERIES } from '../format/testing.ts';
import { applyEdits, isError } from '../problem.ts';
import { parse } from '../syntax/parse.ts';
import { ROLES } from '../syntax/tree.ts';
import { equivalent } from './equivalence.ts';
import { editQuery } from './model.ts';
import { EditRefused } from './refusal.ts';

const runs = (numRuns) => ({ seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? numRuns) });
const below = (handle) => [handle, ...handle.children.flatMap(below)];
const optionsFor = (text) => ({
  grammar: parse(text, { grammar: 'hibernate' }).problems.some(isError) ? 'eclipselink' : 'hibernate',
});
const open = (text) => editQuery(text, optionsFor(text));

/** For each kind in each role, and each property of it, the first sample that has it. */
const SITES = new Map();
for (const text of SAMPLE_QUERIES)
  for (const [index, handle] of below(open(text).root).entries()) {
    const filled = ({ properties, node }) =>
      properties.map(({ name }) => [node[name]].flat().filter(Boolean).length > 0);
    const key = `${handle.parent?.kind} ${handle.parent?.children.indexOf(handle)} ${handle.kind} ${filled(handle)}`;
    if (!SITES.has(key)) SITES.set(key, () => below(open(text).root)[index]);
  }
const sites = [...SITES.values()];

function attempt(edit) {
  try {
    edit();
    return undefined;
  } catch (error) {
    if (error instanceof EditRefused) return error;
    throw error;
  }
}

test('the samples have every kind of node that a well-formed query can have', () => {
  const kinds = new Set(sites.map((site) => site().kind));
  expect(Object.keys(ROLES).filter((kind) => !kinds.has(kind))).toEqual(['KeywordExpression', 'Missing', 'Error']);
});

test('every node can be replaced by itself', () => {
  const failed = sites
    .map((site) => site())
    .filter((handle) => {
      const { text } = handle.query;
      return handle.parent && handle.text && (attempt(() => handle.replace(handle)) || handle.query.text !== text);
    });
  expect(failed.map(({ kind, text, parent }) => `${kind} in ${parent.kind}: ${text}`)).toEqual([]);
});

test('every flag, choice and optional part can be changed and changed back, unless that leaves an error', () => {
  const failed = [];
  for (const site of sites)
    for (const { name, type, choices, optional } of site().properties) {
      const values =
        type === 'flag'
          ? [true, false]
          : type === 'choice'
            ? choices.slice(0, 5)
            : type === 'part' && optional
              ? [undefined]
              : [];
      for (const value of values) {
        const handle = site();
        const [original, old] = [handle.query.text, handle.get(name)];
        if (old === value || old?.text === '') continue;
        const refused = attempt(() => handle.set(name, value));
        if (refused && parse(refused.text, optionsFor(original)).problems.some(isError)) continue;
        const between = handle.query.text;
        if (
          refused ||
          (handle.isAttached &&
            (attempt(() => handle.set(name, old)) || !equivalent(original, handle.query, optionsFor(original))))
        )
          failed.push(`${handle.kind}.${name} = ${value}: ${refused?.text ?? between}`);
      }
    }
  expect(failed).toEqual([]);
});

const FRAGMENTS = [
  'x',
  'e.a',
  '1',
  "'s'",
  ':p',
  'a + b',
  '-1',
  'a = 1',
  'a OR b',
  'NOT a',
  'f(a, b)',
  '(1, 2)',
  'A a',
  'FROM B b',
  '1 +',
  ')',
  'a /* c */',
];

/** Makes one edit, chosen by some numbers, and returns what must then hold. */
function editAtRandom(handle, [action, pick, from, to], fragment) {
  const property = handle.properties[pick % handle.properties.length];
  if (action < 5 || !property) {
    [
      () => handle.remove(),
      () => handle.negate(),
      () => handle.and(fragment),
      () => handle.or(fragment),
      () => handle.replace(fragment),
    ][action % 5]();
    return;
  }
  const { name, type, choices } = property;
  const old = handle.get(name);
  if (type === 'operators') handle.setOperator(from % old.length, choices[to % choices.length]);
  else if (type === 'list' && old.length > 1 && action % 2) {
    handle.move(name, from % old.length, to % old.length);
    if (name !== 'operands') expect(handle.get(name)[to % old.length]).toBe(old[from % old.length]);
  } else if (type === 'list')
    expect(handle.add(name, fragment, from % (old.length + 1)).text).toContain(fragment.replace(' /* c */', ''));
  else if (type === 'part')
    expect(handle.set(name, fragment).get(name).text).toContain(fragment.replace(' /* c */', ''));
  else {
    const value = type === 'flag' ? !old : type === 'choice' ? choices[to % choices.length] : 'X1';
    if (handle.set(name, value).isAttached) expect(handle.get(name)).toBe(value);
  }
}

test('any edits leave a text that parses to the tree of the model, or are refused and change nothing', () => {
  const step = fc.tuple(fc.nat(), fc.tuple(fc.nat(12), fc.nat(), fc.nat(), fc.nat()), fc.constantFrom(...FRAGMENTS));
  const start = fc.tuple(fc.constantFrom(...SAMPLE_QUERIES), fc.option(fc.nat(80), { freq: 2 }));
  let made = 0;
  const property = fc.property(start, fc.array(step, { minLength: 3, maxLength: 8 }), ([sample, cut], steps) => {
    const options = optionsFor(sample);
    const query = editQuery(sample.slice(0, cut ?? undefined), options);
    let replayed = query.text;
    query.onChange(({ edits }) => {
      replayed = applyEdits(replayed, edits);
      made++;
    });
    for (const [place, numbers, fragment] of steps) {
      const handles = below(query.root);
      const [before, wasClean] = [query.text, !query.problems.some(isError)];
      const leaves = handles.filter((handle) => handle.children.length === 0).map((leaf) => [leaf, leaf.text]);
      const target = handles[place % handles.length];
      if (attempt(() => editAtRandom(target, numbers, fragment))) expect(query.text).toBe(before);
      expect(replayed).toBe(query.text);
      expect(query.root.node).toEqual(parse(query.text, options).root);
      if (wasClean) expect(query.problems.filter(isError)).toEqual([]);
      for (const [leaf, text] of leaves)
        if (wasClean && leaf !== target && leaf.isAttached && /^(Identifier|Literal)$/.test(leaf.kind))
          expect(leaf.text).toBe(text);
    }
  });
  fc.assert(property, runs(300));
  expect(made).toBeGreaterThan(200);
});

/** The value of a formula, worked out with no help from the model. `special` gives that of one node. */
function evaluate(node, special = new Map()) {
  const of = (inner) => evaluate(inner, special);
  const OPERATIONS = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    AND: (a, b) => a && b,
    OR: (a, b) => a || b,
  };
  if (special.has(node)) return special.get(node);
  if (node.kind === 'Literal') return node.type === 'number' ? BigInt(node.value) : node.value === 'TRUE';
  if (node.kind === 'Parenthesized') return of(node.expression);
  if (node.kind === 'Unary') return -of(node.operand);
  if (node.kind === 'Not') return !of(node.operand);
  return node.operands
    .map(of)
    .reduce((left, right, index) => OPERATIONS[node.operator ?? node.operators[index - 1]](left, right));
}

function formulas(atoms, operators, prefix) {
  return fc.letrec((tie) => ({
    formula: fc
      .array(fc.tuple(fc.constantFrom(...operators), tie('term')), { minLength: 1, maxLength: 3 })
      .map((terms) => terms.flat().slice(1).join(' ')),
    term: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(...atoms),
      fc.constantFrom(...atoms).map((atom) => prefix + atom),
      tie('formula').map((inner) => `(${inner})`),
    ),
  })).formula;
}

test.each([
  ['numbers', formulas(['2', '3', '7'], ['+', '-', '*'], '-')],
  ['conditions', formulas(['TRUE', 'FALSE'], ['AND', 'OR'], 'NOT ')],
])('an edit of %s is never refused, and has the value that it meant', (_, formula) => {
  const formulaOf = (text) => editQuery(`SELECT ${text}`, { grammar: 'hibernate' }).find('SelectItem');
  const property = fc.property(
    formula,
    formula,
    fc.nat(),
    fc.nat(3),
    fc.nat(),
    (text, fragment, place, action, pick) => {
      const item = formulaOf(text);
      const handles = below(item.get('expression'));
      const target = handles[place % handles.length];
      const [{ node }, whole] = [target, item.node.expression];
      const [old, other] = [evaluate(node), evaluate(formulaOf(fragment).node.expression)];
      const index = pick % (node.operators?.length ?? 1);
      const operator = ['+', '-', '*'][action % 3];
      const edits = [[() => target.replace(fragment), other]];
      if (typeof old === 'boolean')
        edits.push(
          [() => target.and(fragment), old && other],
          [() => target.or(fragment), old || other],
          [() => target.negate(), !old],
        );
      if (node.operators)
        edits.unshift([
          () => target.setOperator(index, operator),
          evaluate({ ...node, operators: node.operators.with(index, operator) }),
        ]);
      const [edit, meant] = edits[action % edits.length];
      edit();
      expect(evaluate(item.node.expression)).toBe(evaluate(whole, new Map([[node, meant]])));
    },
  );
  fc.assert(property, runs(400));
});
