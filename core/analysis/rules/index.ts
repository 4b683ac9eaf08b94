import type { Rule } from '../rule.ts';
import { aggregatePlaces } from './aggregate-places.ts';
import { assignments } from './assignments.ts';
import { booleanConditions } from './boolean-conditions.ts';
import { collectionUses } from './collection-uses.ts';
import { comparableOperands } from './comparable-operands.ts';
import { constructors } from './constructors.ts';
import { dateLiterals } from './date-literals.ts';
import { declaredVariables } from './declared-variables.ts';
import { existingFields } from './existing-fields.ts';
import { fetchJoins } from './fetch-joins.ts';
import { groupedItems } from './grouped-items.ts';
import { joinablePaths } from './joinable-paths.ts';
import { knownAttributes } from './known-attributes.ts';
import { knownConstants } from './known-constants.ts';
import { knownEntities } from './known-entities.ts';
import { mapFunctions } from './map-functions.ts';
import { matchingColumns } from './matching-columns.ts';
import { navigablePaths } from './navigable-paths.ts';
import { nullComparisons } from './null-comparisons.ts';
import { operandTypes } from './operand-types.ts';
import { orderedItems } from './ordered-items.ts';
import { parameters } from './parameters.ts';
import { qualifiedNames } from './qualified-names.ts';
import { singleCharacters } from './single-characters.ts';
import { stringHabits } from './string-habits.ts';
import { treatTargets } from './treat-targets.ts';
import { uniqueVariables } from './unique-variables.ts';

export const RULES: readonly Rule[] = [
  aggregatePlaces,
  assignments,
  booleanConditions,
  collectionUses,
  comparableOperands,
  constructors,
  dateLiterals,
  declaredVariables,
  existingFields,
  fetchJoins,
  groupedItems,
  joinablePaths,
  knownAttributes,
  knownConstants,
  knownEntities,
  mapFunctions,
  matchingColumns,
  navigablePaths,
  nullComparisons,
  operandTypes,
  orderedItems,
  parameters,
  qualifiedNames,
  singleCharacters,
  stringHabits,
  treatTargets,
  uniqueVariables,
];
