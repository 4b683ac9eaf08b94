import { DATE_FIELDS } from '../../grammar/date-fields.ts';
import { BASIC } from '../../schema/basic-types.ts';
import { versionAttribute } from '../../schema/hierarchy.ts';
import { familyOf } from '../../schema/promotion.ts';
import { closestNames } from '../../spelling.ts';
import { attributeOf } from '../binding.ts';
import { describeType, didYouMean, replacements } from '../describe.ts';
import { ERROR, type Rule, UP_TO_DATABASE } from '../rule.ts';

/** EXTRACT asks for a field that its operand has, and VERSION for a version that the entity has (4.7.7.3, 4.7.11). */
export const existingFields: Rule = {
  Extract(extract, context) {
    const { field, expression } = extract;
    if (field.kind === 'Missing') return;
    const name = field.name.toUpperCase();
    const known = DATE_FIELDS.get(name);
    if (!known) {
      const meant = closestNames(name, DATE_FIELDS.keys(), 1);
      if (meant.length > 0)
        context.report(
          'no-such-field',
          UP_TO_DATABASE,
          field,
          `EXTRACT has no field ${name}.${didYouMean(meant)}`,
          replacements(field, meant),
        );
      return;
    }
    const type = context.typeOf(expression);
    const isLegacy = type === BASIC.Date || type === BASIC.Calendar;
    const held = isLegacy ? attributeOf(context.binding, expression)?.definition.temporal : familyOf(type);
    if ((held === 'date' || held === 'time') && known.of !== held && known.of !== 'either')
      context.report(
        'no-such-field',
        UP_TO_DATABASE,
        extract,
        `${context.quote(expression)} is ${describeType(type)}, which has no ${name}.`,
      );
  },
  FunctionCall(call, context) {
    const type = call.name === 'VERSION' && call.args[0] ? context.typeOf(call.args[0]) : undefined;
    if (type?.kind === 'entity' && !type.open && !versionAttribute(type))
      context.report('no-such-field', ERROR, call, `${type.name} has no @Version attribute.`);
  },
};
