import type { Dataset } from '../../core/data/dataset.ts';

/**
 * Another company, which learners never see. It has the names that the tasks mention and little else in common, and
 * values on the edges that the first set lacks: hired on 1 January and 31 December, aged exactly 30 and 50, retired
 * but still active.
 */
// biome-ignore format: a row to a line reads as a table.
export const secondData: Dataset = {
  Department: [
    { id: 1, name: 'Engineering', budget: 700000 },
    { id: 2, name: 'Sales', budget: 500000 },
    { id: 3, name: 'Research' },
    { id: 4, name: 'Support', budget: 120000 },
    { id: 5, name: 'Legal', budget: 90000 },
    { id: 6, name: 'Marketing', budget: 400000 },
    { id: 7, name: 'Design', budget: 300000 },
  ],
  Employee: [
    { id: 21, name: 'Omar Said', email: 'omar@example.com', age: 61, salary: 120000, rating: 4, active: true, status: 'ACTIVE', hired: '2009-04-01', address: { city: 'Oslo', country: 'Norway' }, department: 1, projects: [201], skills: ['leadership', 'sql'], phones: [['WORK', '555-0201']] },
    { id: 22, name: 'Priya Nair', email: 'priya@example.com', age: 40, salary: 100000, rating: 5, active: true, status: 'ACTIVE', hired: '2015-01-01', address: { city: 'Berlin', country: 'Germany' }, department: 1, manager: 21, projects: [201, 202, 203], skills: ['java', 'sql', 'go'], phones: [['WORK', '555-0202'], ['MOBILE', '555-0203']] },
    { id: 23, name: 'Quinn Hale', email: 'quinn@example.com', age: 30, salary: 80000, active: true, status: 'ACTIVE', hired: '2020-12-31', address: { city: 'Lyon', country: 'France' }, department: 1, manager: 22, projects: [202], skills: ['java'], phones: [['MOBILE', '555-0204']] },
    { id: 24, name: 'Rosa Marin', email: 'rosa@example.com', age: 30, salary: 80000, rating: 3, active: true, status: 'ON_LEAVE', hired: '2020-01-01', address: { city: 'Porto', country: 'Portugal' }, department: 2, manager: 25, projects: [204], skills: ['negotiation', 'java'] },
    { id: 25, name: 'Sven Aas', email: 'sven@example.com', age: 50, salary: 70000, rating: 5, active: true, status: 'ACTIVE', hired: '2011-08-15', address: { city: 'Oslo', country: 'Norway' }, department: 2, manager: 21, projects: [204, 201], skills: ['leadership', 'negotiation'], phones: [['HOME', '555-0205']] },
    { id: 26, name: 'Tomas Novak', age: 26, rating: 2, active: true, status: 'ACTIVE', hired: '2024-05-06', address: { city: 'Berlin', country: 'Germany' }, department: 2, manager: 25 },
    { id: 27, name: 'Uma Rao', email: 'uma@example.com', age: 44, salary: 118000, rating: 4, active: true, status: 'ACTIVE', hired: '2017-02-20', address: { city: 'Munich', country: 'Germany' }, department: 3, manager: 21, projects: [203], skills: ['python', 'statistics', 'sql'], phones: [['WORK', '555-0206'], ['HOME', '555-0207'], ['MOBILE', '555-0208']] },
    { id: 28, name: 'Viktor Alm', email: 'viktor@example.com', age: 35, salary: 135000, rating: 3, active: true, status: 'ACTIVE', hired: '2021-09-01', department: 3, manager: 27, projects: [203], skills: ['python'] },
    { id: 29, name: 'Wanda Koch', email: 'wanda@example.com', age: 69, salary: 60000, active: true, status: 'RETIRED', hired: '2001-10-01', address: { city: 'Lyon', country: 'France' }, department: 4, manager: 21, phones: [['HOME', '555-0209']] },
    { id: 30, name: 'Ada Xu', email: 'ada_xu@example.com', age: 23, salary: 42000, rating: 1, active: false, status: 'ON_LEAVE', hired: '2024-05-06', address: { city: 'Porto', country: 'Portugal' }, department: 4, manager: 29, projects: [205], skills: ['sql'] },
    { id: 31, name: 'Anders Yilmaz', email: 'anders@example.com', age: 39, salary: 72000, rating: 3, active: true, status: 'ACTIVE', hired: '2019-03-11', address: { city: 'Cork', country: 'Ireland' }, manager: 21, skills: ['java'] },
    { id: 32, name: 'Zoe Marsh', email: 'zoe@example.com', age: 28, salary: 90000, rating: 4, active: true, status: 'ACTIVE', hired: '2022-07-04', address: { city: 'Berlin', country: 'Germany' }, department: 5, projects: [205] },
  ],
  LargeProject: [
    { id: 201, name: 'Atlas', started: '2019-06-03', leader: 22, budget: 500000, milestones: ['Plan', 'Build', 'Launch'] },
    { id: 202, name: 'Harbor', started: '2023-02-01', leader: 22, budget: 900000, milestones: ['Design', 'Launch'] },
    { id: 203, name: 'Iris', started: '2024-04-08', leader: 27, budget: 100000 },
    { id: 206, name: 'Kestrel', started: '2023-02-01', budget: 2000000, milestones: ['Survey'] },
  ],
  SmallProject: [
    { id: 204, name: 'Dashboard', started: '2023-11-01', leader: 25, milestones: ['Beta'] },
    { id: 205, name: 'Juniper', leader: 32 },
  ],
};
