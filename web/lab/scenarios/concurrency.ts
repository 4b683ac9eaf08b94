import type { Scenario } from './scenario.ts';

const twoCounts = (between: string) => `String count = "SELECT COUNT(c) FROM Customer c";
em.getTransaction().begin();
System.out.println("First: " + em.createQuery(count).getSingleResult());

EntityManager other = emf.createEntityManager();
other.getTransaction().begin();
Customer finn = new Customer();
finn.setName("Finn");
other.persist(finn);
other.getTransaction().commit();
${between}
System.out.println("Then: " + em.createQuery(count).getSingleResult());
em.getTransaction().commit();`;

const conflict = (committing: string) => `EntityManager other = emf.createEntityManager();
Customer mine = em.find(Customer.class, 1L);
Customer theirs = other.find(Customer.class, 1L);

other.getTransaction().begin();
theirs.setCredit(theirs.getCredit() + 10);
other.getTransaction().commit();

em.getTransaction().begin();
mine.setCredit(mine.getCredit() - 5);
${committing}
System.out.println("Credit: " + mine.getCredit());`;

/** Two entity managers at once. */
export const CONCURRENCY_SCENARIOS: readonly Scenario[] = [
  {
    id: 'old-snapshot',
    title: 'A transaction that misses a later commit',
    surprise: 'Finn is committed, but a transaction that only reads still counts five customers.',
    reason:
      "Under `REPEATABLE READ`, MySQL's default, a transaction keeps the snapshot of its first read; `clear` and `refresh` do not help. The Lab models this with a copy of the data.",
    cure: "End the transaction and read in a new one, or use `READ COMMITTED`, which is PostgreSQL's default.",
    variants: [
      { label: 'Surprise', script: twoCounts('\nem.clear();') },
      { label: 'Cure', script: twoCounts('\nem.getTransaction().commit();\nem.getTransaction().begin();') },
    ],
  },
  {
    id: 'optimistic-conflict',
    title: 'An optimistic conflict',
    surprise: 'Two managers change Anna one after the other, and the second commit fails.',
    reason:
      'Its `UPDATE` asks for the version that it read, which is no longer there. Without `@Version` it would silently undo the other change.',
    cure: 'Catch it, read the entity again in a new transaction, and repeat the change.',
    variants: [
      { label: 'Surprise', script: conflict('em.getTransaction().commit();') },
      {
        label: 'Cure',
        script: conflict(`try {
  em.getTransaction().commit();
} catch (RollbackException e) {
  em.getTransaction().begin();
  mine = em.find(Customer.class, 1L);
  mine.setCredit(mine.getCredit() - 5);
  em.getTransaction().commit();
}`),
      },
    ],
  },
];
