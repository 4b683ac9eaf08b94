/** What is said beside a step where providers differ, or where the Lab only models what a server would do. */
export const NOTES = {
  writeOrder:
    'The Lab flushes inserts, then updates, then deletes, whatever order you called them in. Hibernate and ' +
    'EclipseLink do the same by default; the specification fixes no order.',
  sameId:
    'A new entity has the id of a removed one, so the Lab deletes that row first, as Hibernate does. EclipseLink ' +
    'inserts first, and fails.',
  changedColumns:
    'The Lab updates only the columns that changed, as EclipseLink does. Hibernate writes them all, which would ' +
    'put stale values back over the bulk update.',
  lazyDetached:
    'The Lab throws here, as Hibernate does. EclipseLink would load it over a new connection, and OpenJPA gives ' +
    'null. The specification promises nothing for state that was not loaded.',
  bulk:
    'A bulk statement goes straight to the database: it leaves loaded entities and versions alone. Hibernate does ' +
    'the same unless you write UPDATE VERSIONED; EclipseLink raises the version by itself.',
  snapshot:
    'Modelled: this transaction reads from a copy of the data as of its first read, as under REPEATABLE READ, the ' +
    "default of MySQL. Under READ COMMITTED, PostgreSQL's default, it would see what the other has committed.",
  identity:
    'The Lab draws an IDENTITY id at persist and inserts at flush. Real providers get such an id only by inserting: ' +
    'Hibernate at persist, EclipseLink at flush.',
  firstVersion: 'A new row starts at version 1, as with EclipseLink. Hibernate starts at 0.',
  replacedOrphans:
    'The Lab removes the orphans of a collection that was replaced, as EclipseLink does. Hibernate refuses: there, ' +
    'clear the collection and add to it.',
  inverseSide: 'Only the inverse side of an association changed, and that side is never written.',
  revived:
    'A removed entity was still in a collection that cascades PERSIST, so the flush made it managed again. That is ' +
    "the specification's rule and what Hibernate does; EclipseLink deletes the row all the same.",
  removedInInverse:
    'A removed entity is still in a collection on the inverse side. The specification allows an exception here; ' +
    'the Lab deletes the row, as providers do.',
  rowGone:
    'The row was no longer there. Without a version the Lab lets that pass, as EclipseLink does; Hibernate throws ' +
    'an OptimisticLockException.',
  fetchDuplicates:
    'A fetch join gives its owner once for each element, unless the query says DISTINCT. Hibernate 6 and later ' +
    'drop such duplicates by themselves.',
  fetchPaging:
    'Paging a query that fetches a collection is undefined in the specification. Like Hibernate, the Lab reads ' +
    'every row and pages in memory, which is slow on a large table.',
  nativeFlush: 'The Lab flushes before a native query too. Older versions of Hibernate do not.',
  eagerSelect:
    'The Lab loads an eager association with a SELECT of its own. Hibernate joins it when it can, as in find.',
  reference:
    'getReference sent no SQL: the row is read when an attribute other than the id is used. A provider may also ' +
    'read it at once.',
} as const;
