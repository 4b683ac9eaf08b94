import type { Expression, InsertStatement } from '../../syntax/nodes.ts';
import { countOf } from '../../wording.ts';
import { navigationOf } from '../binding.ts';
import { operandOf, requireAlike } from '../mismatches.ts';
import { ERROR, type Gravity, type Rule, type RuleContext, WARNING } from '../rule.ts';

/** SET changes a single-valued attribute of the updated entity or of its embeddables, to a value that fits (4.11). */
export const assignments: Rule = {
  Assignment({ target, value }, context) {
    if (isAssignable(target, context)) checkValue(target, value, context);
  },
  InsertStatement: checkInsert,
};

/** Providers read `e.department.id` as the foreign key. */
const FOREIGN_KEY: Gravity = { jpa: 'error', eclipselink: 'warning', hibernate: undefined };

function isAssignable(target: Expression, context: RuleContext): boolean {
  const navigation = navigationOf(context.binding, target);
  if (!navigation) return false;
  const { attributes, variable } = navigation;
  const last = attributes.at(-1);
  const quoted = context.quote(target);
  const refuse = (message: string, gravity = ERROR) => {
    context.report('bad-update-target', gravity, target, message);
    return false;
  };
  if (!last) return refuse(`${quoted} is the entity itself. SET changes its attributes.`);
  if (variable && variable !== variable.scope.variables[0])
    return refuse(`SET can change only the entity after UPDATE, and ${variable.name} is a join.`);
  if (last.type.kind === 'collection')
    return refuse(`${quoted} is a collection, which a bulk statement cannot change.`);
  if (last.definition.mappedBy !== undefined)
    return refuse(
      `${quoted} is the inverse side, which has no column. Update the owning side, "${last.definition.mappedBy}".`,
    );
  const crossed = attributes.slice(0, -1).find(({ type }) => type.kind === 'entity');
  if (!crossed) return true;
  const message = `SET cannot go through the association "${crossed.name}". Update that entity in a statement of its own.`;
  return refuse(message, attributes.slice(attributes.indexOf(crossed) + 1)[0]?.definition.id ? FOREIGN_KEY : ERROR);
}

function checkValue(target: Expression, value: Expression, context: RuleContext): void {
  const span =
    target.end <= value.start && context.parent()?.kind === 'SetClause'
      ? { start: target.start, end: value.end }
      : value;
  requireAlike(operandOf(target, context), operandOf(value, context), { span, verb: 'set to' }, context);
  const attribute = navigationOf(context.binding, target)?.attributes.at(-1);
  if (attribute?.primitive && context.typeOf(value).kind === 'null')
    context.report(
      'null-for-primitive',
      WARNING,
      span,
      `${context.quote(target)} is a primitive ${attribute.definition.type}, so an entity with NULL there cannot be loaded.`,
    );
}

function checkInsert(statement: InsertStatement, context: RuleContext): void {
  const { fields, source } = statement;
  if (fields.kind === 'Missing' || !context.isIntact(statement)) return;
  const rows =
    source.kind === 'ValuesClause'
      ? source.rows.map((row) => ({ span: row, values: row.kind === 'ValueList' ? row.items : [] }))
      : [{ span: source, values: context.binding.columnsOf(source).map(({ item }) => item?.expression) }];
  const targets = fields.items.map((field) => (isAssignable(field, context) ? field : undefined));
  for (const { span, values } of rows) {
    if (values.length !== targets.length) {
      context.report(
        'column-count',
        ERROR,
        span,
        `INSERT lists ${countOf(targets.length, 'attribute')}, but gets ${countOf(values.length, 'value')}.`,
      );
      continue;
    }
    for (const [index, value] of values.entries()) {
      const target = targets[index];
      if (target && value) checkValue(target, value, context);
    }
  }
}
