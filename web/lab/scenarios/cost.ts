import type { Scenario } from './scenario.ts';

const ADD_READERS = `em.getTransaction().begin();
em.createNativeQuery("""
    INSERT INTO customers (name, credit, version)
    SELECT 'Reader ' || n, 0, 0 FROM generate_series(6, 2000) n""")
    .executeUpdate();`;

const ONE_BY_ONE = `${ADD_READERS}

List<Customer> all = em
    .createQuery("SELECT c FROM Customer c", Customer.class)
    .getResultList();
for (Customer c : all) {
  c.setCredit(c.getCredit() + 5);
}
em.getTransaction().commit();
System.out.println("Updated " + all.size());`;

const IN_PAGES = `${ADD_READERS}

TypedQuery<Customer> query = em
    .createQuery("SELECT c FROM Customer c ORDER BY c.id", Customer.class)
    .setMaxResults(500);
int done = 0;
while (true) {
  List<Customer> page = query.setFirstResult(done).getResultList();
  if (page.isEmpty()) break;
  page.forEach(c -> c.setCredit(c.getCredit() + 5));
  done += page.size();
  em.flush();
  em.clear();
}
em.getTransaction().commit();
System.out.println("Updated " + done);`;

const IN_BULK = `${ADD_READERS}

int updated = em.createQuery("""
    UPDATE Customer c
    SET c.credit = c.credit + 5, c.version = c.version + 1""")
    .executeUpdate();
em.getTransaction().commit();
System.out.println("Updated " + updated);`;

const titles = (before: string) => `List<Long> ids = List.of(1L, 2L, 3L, 4L, 6L, 8L);
${before}
for (Long id : ids) {
  System.out.println(em.find(Book.class, id).getTitle());
}`;

const ordersOfCustomers = (query: string) => `List<Customer> customers = em.createQuery("""
    ${query}
    ORDER BY c.name""", Customer.class).getResultList();

for (Customer c : customers) {
  System.out.println(c.getName() + ": " + c.getOrders().size());
}`;

/** How many statements a few lines send. */
export const COST_SCENARIOS: readonly Scenario[] = [
  {
    id: 'n-plus-one',
    title: 'N+1 against JOIN FETCH',
    surprise: 'The script has one query, and six statements reach the database.',
    reason: "`orders` is lazy, so each customer's first `getOrders().size()` sends a `SELECT` of its own.",
    cure: '`JOIN FETCH` loads the collections in the same statement. `LEFT` keeps the customers who have no orders.',
    variants: [
      { label: 'Surprise', script: ordersOfCustomers('SELECT c FROM Customer c') },
      { label: 'Cure', script: ordersOfCustomers('SELECT DISTINCT c FROM Customer c\n    LEFT JOIN FETCH c.orders') },
    ],
  },
  {
    id: 'find-per-id',
    title: 'A find per id against one IN query',
    surprise: 'Six books take six round trips, and six thousand would take six thousand.',
    reason:
      '`find` cannot know that more ids will follow. It sends SQL for each entity that is not in the context yet.',
    cure: 'Load them all with one `IN` query. After that the same `find` calls are free.',
    variants: [
      { label: 'Surprise', script: titles('') },
      {
        label: 'Cure',
        script: titles(`em.createQuery("SELECT b FROM Book b WHERE b.id IN :ids", Book.class)
    .setParameter("ids", ids)
    .getResultList();
`),
      },
    ],
  },
  {
    id: 'thousands-of-rows',
    title: 'Updating thousands of rows',
    surprise: 'A three-line loop holds 2,000 entities in memory, and its commit sends 2,000 statements.',
    reason:
      'Each managed entity is kept with a copy of its row and gets an `UPDATE` of its own. Pages with `flush` and `clear` save memory, but no statements.',
    cure: 'Where SQL can express the change, use one bulk `UPDATE`, and raise the version in it yourself.',
    variants: [
      { label: 'One by one', script: ONE_BY_ONE },
      { label: 'In pages', script: IN_PAGES },
      { label: 'In bulk', script: IN_BULK },
    ],
  },
];
