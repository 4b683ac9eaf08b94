import { describe, expect, test } from 'vitest';
import { SAMPLES } from '../../samples/index.ts';
import { labOn } from '../script/testing.ts';
import { createEntityManagerFactory } from './create-factory.ts';

const { run, database } = labOn(SAMPLES.company);

const scripts = (cases) =>
  test.each(cases)('%s', async (_, script, expected) => expect(await run(script)).toEqual(expected));

const BY_ID = 'Query q = em.createQuery("SELECT e.id FROM Employee e WHERE e.id = :id");';

describe('JPQL', () =>
  scripts([
    [
      'results have their Java types',
      'for (Object o : (Object[]) one("SELECT COUNT(e), AVG(e.age), MAX(e.age), SUM(e.salary), MIN(e.hired) FROM Employee e")) print(o.getClass().getSimpleName());',
      ['Long', 'Double', 'Integer', 'BigDecimal', 'LocalDate'],
    ],
    [
      'NEW, TYPE, ENTRY and Tuple',
      `var s = em.createQuery("SELECT NEW com.example.company.EmployeeSummary('a', 1.50BD) FROM Employee e WHERE e.id = 1", EmployeeSummary.class).getSingleResult();
       print(s.name() + s.getSalary());
       print(em.createQuery("SELECT DISTINCT TYPE(p) FROM LargeProject p").getSingleResult() == LargeProject.class);
       print(em.createQuery("SELECT ENTRY(p) FROM Employee e JOIN e.phones p").getResultList().get(0) instanceof Map.Entry);
       print(em.createQuery("SELECT e.id AS a, e.id + 1 FROM Employee e WHERE e.id = 1", Tuple.class).getSingleResult().get("a"));`,
      ['a1.50', 'true', 'true', '1'],
    ],
    [
      'the result class must fit',
      'em.createQuery("SELECT p FROM LargeProject p", Project.class); print("fits"); em.createQuery("SELECT p FROM Project p", LargeProject.class);',
      ['fits', 'IllegalArgumentException'],
    ],
    [
      'a number of another type will do, but a string will not',
      `${BY_ID} print(q.setParameter("id", 2).getSingleResult()); q.setParameter("id", "2");`,
      ['2', 'IllegalArgumentException'],
    ],
    ['every parameter needs a value', `${BY_ID} q.getResultList();`, ['IllegalStateException']],
    [
      'an entity, a list and a date are parameters too',
      'print(em.createQuery("SELECT e.id FROM Employee e WHERE e = ?1 AND e.status IN ?2 AND e.hired > ?3").setParameter(1, em.getReference(Employee.class, 1L)).setParameter(2, List.of(Status.values())).setParameter(3, LocalDate.of(1900, 1, 1)).getResultList());',
      ['[1]'],
    ],
    [
      'paging',
      'print(em.createQuery("SELECT e.id FROM Employee e ORDER BY e.id").setFirstResult(1).setMaxResults(2).getResultList());',
      ['[2, 3]'],
    ],
    [
      'a bulk update leaves entities and versions alone',
      'begin; Employee e = em.find(Employee.class, 1L); int v = e.getVersion(); em.createQuery("UPDATE Employee e SET e.age = 1").executeUpdate(); print(e.getAge() == 1); em.refresh(e); print(e.getAge() + " " + (e.getVersion() - v));',
      ['false', '1 0'],
    ],
    [
      'a lock mode locks the results',
      'begin; print(em.getLockMode(em.createNamedQuery("Employee.byStatus").setParameter("status", Status.ACTIVE).setLockMode(LockModeType.PESSIMISTIC_WRITE).getResultList().get(0)));',
      ['PESSIMISTIC_WRITE'],
    ],
    [
      'the Criteria API says that it is not there',
      'em.getCriteriaBuilder();',
      [expect.stringMatching(/^LabError: Line 1: .*Criteria API/)],
    ],
  ]));

describe('native SQL', () =>
  scripts([
    [
      'only what is outside strings, comments and casts is a parameter',
      `print(Arrays.toString((Object[]) em.createNativeQuery("SELECT '?:a', ?::int + 1, :b /* ? */").setParameter(1, 2).setParameter("b", "x'y").getSingleResult()));`,
      ["[?:a, 3, x'y]"],
    ],
    [
      'entities are managed, and of their subclass',
      'List<Project> all = em.createNativeQuery("SELECT * FROM projects", Project.class).getResultList(); print(all.stream().anyMatch(p -> p instanceof LargeProject && em.contains(p)));',
      ['true'],
    ],
    [
      'an entity needs all its columns',
      'em.createNativeQuery("SELECT id FROM projects", Project.class).getResultList();',
      ['PersistenceException'],
    ],
    ['it may not end the transaction', 'em.createNativeQuery("COMMIT");', [expect.stringContaining('getTransaction')]],
  ]));

describe('collections', () =>
  scripts([
    [
      'an ordered list keeps its order',
      'begin; List<String> m = em.find(Project.class, 101L).getMilestones(); m.clear(); m.addAll(List.of("b", "a", "b")); em.flush(); m.remove(0); m.add("c"); commit; em.clear(); print(em.find(Project.class, 101L).getMilestones());',
      ['[a, b, c]'],
    ],
    [
      'a map is stored by key',
      'begin; var p = em.find(Employee.class, 1L).getPhones(); p.clear(); p.put(PhoneType.HOME, "1"); em.flush(); p.put(PhoneType.HOME, "2"); commit; em.clear(); print(em.find(Employee.class, 1L).getPhones());',
      ['{HOME=2}'],
    ],
    [
      'entities that refer to each other are inserted and deleted',
      'begin; Employee a = new Employee(), b = new Employee(); a.setName("a"); b.setName("b"); a.setManager(b); b.setManager(a); em.persist(a); em.persist(b); em.flush(); em.refresh(a); em.refresh(b); print(a.getManager() == b && b.getManager() == a); em.remove(a); em.remove(b); commit;',
      ['true'],
    ],
  ]));

describe('from TypeScript', () => {
  test('a program finds, changes, persists and queries', async () => {
    const sent = [];
    const factory = createEntityManagerFactory(database(), { onStatement: ({ sql }) => sent.push(sql.split(/\s/)[0]) });
    const em = factory.createEntityManager();
    em.getTransaction().begin();
    const boss = await em.find('Employee', 1);
    const hire = factory.newEntity('Employee', { name: 'Zoe', manager: boss, skills: ['SQL'] });
    await em.persist(hire);
    boss.set('age', 70);
    await em.getTransaction().commit();
    expect(sent).toEqual(['BEGIN', 'SELECT', 'SELECT', 'INSERT', 'UPDATE', 'INSERT', 'COMMIT']);

    expect(() => boss.get('managedEmployees')).toThrow(/not loaded/);
    expect(await boss.load('managedEmployees')).toContain(hire);
    const query = em.createQuery(
      'SELECT e.name, e.manager.age FROM Employee e WHERE :skill MEMBER OF e.skills AND e = :e',
    );
    expect(await query.setParameter('skill', 'SQL').setParameter('e', hire).getResultList()).toEqual([['Zoe', 70]]);
    await factory.close();
  });

  test('failures are Java exceptions', async () => {
    const em = createEntityManagerFactory(database()).createEntityManager();
    await expect(em.flush()).rejects.toMatchObject({
      types: ['TransactionRequiredException', 'PersistenceException', 'RuntimeException', 'Exception', 'Throwable'],
    });
    await expect(em.find('Employee', 'one')).rejects.toMatchObject({ name: 'IllegalArgumentException' });
    await expect(em.find('constructor', 1)).rejects.toMatchObject({ name: 'IllegalArgumentException' });
  });

  test('the database is free for others between writing transactions', async () => {
    const em = createEntityManagerFactory(database()).createEntityManager();
    em.getTransaction().begin();
    const employee = await em.find('Employee', 1);
    expect((await database().snapshot()).Employee[0].name).toBe(employee.get('name'));
    employee.set('name', 'Changed');
    await em.flush();
    const waiting = database().snapshot();
    await em.getTransaction().commit();
    expect((await waiting).Employee[0].name).toBe('Changed');
  });
});
