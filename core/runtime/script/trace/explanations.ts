import { type ExceptionType, JavaException, type LabError } from '../../persistence/exceptions.ts';
import type { ThrownView } from './trace.ts';

/** The nearest superclass with an entry explains an exception. */
const EXPLANATIONS: Partial<Record<ExceptionType, string>> = {
  Throwable: 'An exception ends the script unless a catch clause takes it.',
  StackOverflowError: 'Something calls or contains itself without end.',
  ArithmeticException:
    'Whole numbers cannot be divided by zero, and a BigDecimal needs a rounding mode when its result is not exact.',
  ClassCastException:
    'The object is not of the class that the code takes it for; COUNT, for one, gives a Long and never an Integer.',
  IllegalArgumentException:
    'A method was given something that it cannot take; from the EntityManager, this also marks the transaction for rollback.',
  IllegalFormatException: 'The format and its arguments do not match.',
  NumberFormatException: 'The text is not a number of that type.',
  IllegalStateException:
    'The call is not allowed in the state that the manager, its transaction or its entities are in.',
  IndexOutOfBoundsException: 'Positions start at 0 and end one before the size.',
  NullPointerException: 'The code used null as an object; find gives null when there is no such row.',
  UnsupportedOperationException:
    'List.of and its like make collections that cannot change; copy one with new ArrayList<>(…).',
  ConcurrentModificationException:
    'The collection changed while a loop ran over it; use removeIf, or loop over a copy.',
  NoSuchElementException: 'There was no element left to give.',
  DateTimeException: 'That is not a date or time that exists.',
  PersistenceException:
    'The provider or the database refused the work, and an active transaction can now only be rolled back.',
  EntityExistsException: 'persist is for entities that have no row yet; one that has is brought back with merge.',
  EntityNotFoundException: 'The row behind this entity does not exist, which shows only when it is read.',
  NonUniqueResultException: 'getSingleResult wants exactly one result; use getResultList, or narrow the query.',
  NoResultException:
    'getSingleResult wants exactly one result; getSingleResultOrNull and getResultList can do with none.',
  OptimisticLockException:
    'Another transaction changed the row first, so this change was refused rather than overwrite it; read the entity again and retry.',
  RollbackException: 'Nothing of this transaction was saved, and its entities are now detached.',
  TransactionRequiredException: 'Writing and locking need em.getTransaction().begin() first.',
  LazyInitializationException:
    'Lazy state can be loaded only while its entity is managed; use it earlier, or load it with JOIN FETCH.',
};

export function thrownView(error: JavaException | LabError, caught: boolean): ThrownView {
  if (!(error instanceof JavaException)) return { message: error.message, caught };
  const { name, message, cause } = error;
  // A commit wraps what really went wrong.
  const telling = name === 'RollbackException' && cause?.name === 'OptimisticLockException' ? cause : error;
  const explanation = telling.types.map((type) => EXPLANATIONS[type]).find(Boolean);
  return { type: name, message, caught, explanation, cause: cause && causeText(error, cause) };
}

function causeText(error: JavaException, cause: JavaException): string {
  if (!error.message.includes(cause.message)) return `${cause.name}: ${cause.message}`;
  return cause.cause ? `${cause.name}, from ${causeText(cause, cause.cause)}` : cause.name;
}
