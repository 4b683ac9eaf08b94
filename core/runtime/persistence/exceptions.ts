/** Each exception's package and superclass. */
const HIERARCHY = {
  Throwable: ['java.lang'],
  Error: ['java.lang', 'Throwable'],
  AssertionError: ['java.lang', 'Error'],
  StackOverflowError: ['java.lang', 'Error'],
  Exception: ['java.lang', 'Throwable'],
  RuntimeException: ['java.lang', 'Exception'],
  ArithmeticException: ['java.lang', 'RuntimeException'],
  ArrayStoreException: ['java.lang', 'RuntimeException'],
  ClassCastException: ['java.lang', 'RuntimeException'],
  IllegalArgumentException: ['java.lang', 'RuntimeException'],
  NumberFormatException: ['java.lang', 'IllegalArgumentException'],
  IllegalStateException: ['java.lang', 'RuntimeException'],
  IndexOutOfBoundsException: ['java.lang', 'RuntimeException'],
  ArrayIndexOutOfBoundsException: ['java.lang', 'IndexOutOfBoundsException'],
  StringIndexOutOfBoundsException: ['java.lang', 'IndexOutOfBoundsException'],
  NegativeArraySizeException: ['java.lang', 'RuntimeException'],
  NullPointerException: ['java.lang', 'RuntimeException'],
  UnsupportedOperationException: ['java.lang', 'RuntimeException'],
  ConcurrentModificationException: ['java.util', 'RuntimeException'],
  NoSuchElementException: ['java.util', 'RuntimeException'],
  IllegalFormatException: ['java.util', 'IllegalArgumentException'],
  IllegalFormatConversionException: ['java.util', 'IllegalFormatException'],
  MissingFormatArgumentException: ['java.util', 'IllegalFormatException'],
  UnknownFormatConversionException: ['java.util', 'IllegalFormatException'],
  PatternSyntaxException: ['java.util.regex', 'IllegalArgumentException'],
  DateTimeException: ['java.time', 'RuntimeException'],
  DateTimeParseException: ['java.time.format', 'DateTimeException'],
  SQLException: ['java.sql', 'Exception'],
  PersistenceException: ['jakarta.persistence', 'RuntimeException'],
  EntityExistsException: ['jakarta.persistence', 'PersistenceException'],
  EntityNotFoundException: ['jakarta.persistence', 'PersistenceException'],
  LockTimeoutException: ['jakarta.persistence', 'PersistenceException'],
  NonUniqueResultException: ['jakarta.persistence', 'PersistenceException'],
  NoResultException: ['jakarta.persistence', 'PersistenceException'],
  OptimisticLockException: ['jakarta.persistence', 'PersistenceException'],
  PessimisticLockException: ['jakarta.persistence', 'PersistenceException'],
  QueryTimeoutException: ['jakarta.persistence', 'PersistenceException'],
  RollbackException: ['jakarta.persistence', 'PersistenceException'],
  TransactionRequiredException: ['jakarta.persistence', 'PersistenceException'],
  LazyInitializationException: ['org.hibernate', 'PersistenceException'],
} as const;

export type ExceptionType = keyof typeof HIERARCHY;

/** Every superclass comes before its subclasses. */
export const EXCEPTION_TYPES = Object.keys(HIERARCHY) as ExceptionType[];

export function superclassOf(type: ExceptionType): ExceptionType | undefined {
  return HIERARCHY[type][1];
}

export function qualifiedException(type: ExceptionType): string {
  return `${HIERARCHY[type][0]}.${type}`;
}

/** What Java would throw. `name` is the exception's simple name. */
export class JavaException extends Error {
  override readonly name: ExceptionType;
  override readonly cause: JavaException | undefined;

  constructor(type: ExceptionType, message = '', cause?: JavaException) {
    super(message);
    this.name = type;
    this.cause = cause;
  }

  /** Its simple name, then its superclasses'. */
  get types(): ExceptionType[] {
    const types: ExceptionType[] = [];
    for (let type: ExceptionType | undefined = this.name; type; type = superclassOf(type)) types.push(type);
    return types;
  }

  is(type: ExceptionType): boolean {
    return this.types.includes(type);
  }
}

/** Something that the Lab cannot or will not do. No Java program would see it, so no script can catch it. */
export class LabError extends Error {
  override readonly name = 'LabError';
}

export function raise(type: ExceptionType, message?: string): never {
  throw new JavaException(type, message);
}

export function refuse(message: string): never {
  throw new LabError(message);
}

export const NO_CRITERIA = 'The Lab does not have the Criteria API. Write the query in JPQL, with em.createQuery("…").';
