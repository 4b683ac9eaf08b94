import type { Dataset } from '../data/dataset.ts';

/**
 * The gaps and ties are on purpose. Legal has no employees and Support no budget; Maya has no salary or department;
 * Chen, Dara and Hana earn the same; Ember has no members, leader or start; Jonas has no address.
 */
// biome-ignore format: a row to a line reads as a table.
export const companyData: Dataset = {
  Department: [
    { id: 10, name: 'Engineering', budget: 900000 },
    { id: 20, name: 'Sales', budget: 400000 },
    { id: 30, name: 'Research', budget: 400000 },
    { id: 40, name: 'Support' },
    { id: 50, name: 'Legal', budget: 150000 },
  ],
  Employee: [
    { id: 1, version: 0, name: 'Alice Moreau', email: 'alice@example.com', age: 52, salary: 128000, rating: 5, active: true, status: 'ACTIVE', hired: '2012-03-01', lastLogin: '2025-03-14T08:05:00', address: { street: '4 Rue Vauban', city: 'Lyon', country: 'France' }, department: 10, projects: [101], skills: ['leadership', 'java'], phones: [['WORK', '555-0101'], ['MOBILE', '555-0102']] },
    { id: 2, version: 0, name: 'Bruno Costa', email: 'bruno@example.com', age: 41, salary: 96000, rating: 4, active: true, status: 'ACTIVE', hired: '2016-09-12', lastLogin: '2025-03-14T09:30:00', address: { street: '18 Rua do Sol', city: 'Porto', country: 'Portugal' }, department: 10, manager: 1, projects: [101, 102, 104], skills: ['java', 'sql', 'kotlin'], phones: [['WORK', '555-0103']] },
    { id: 3, version: 0, name: 'Chen Wei', email: 'chen@example.com', age: 33, salary: 72000, rating: 5, active: true, status: 'ACTIVE', hired: '2020-01-06', lastLogin: '2025-03-13T17:45:00', address: { street: '7 Lindenweg', city: 'Berlin', country: 'Germany' }, department: 10, manager: 2, projects: [101, 102], skills: ['java', 'sql'], phones: [['HOME', '555-0104'], ['WORK', '555-0105'], ['MOBILE', '555-0106']] },
    { id: 4, version: 0, name: "Dara O'Neill", email: 'dara@example.com', age: 29, salary: 72000, rating: 3, active: true, status: 'ON_LEAVE', hired: '2021-06-21', lastLogin: '2024-11-29T12:00:00', address: { street: '2 Harbour Row', city: 'Cork', country: 'Ireland' }, department: 10, manager: 2, projects: [102], skills: ['typescript', 'sql'], phones: [['MOBILE', '555-0107']] },
    { id: 5, version: 0, name: 'Elif Demir', email: 'elif@example.com', age: 24, salary: 54000.5, active: true, status: 'ACTIVE', hired: '2024-02-29', lastLogin: '2025-03-14T10:15:00', address: { street: '31 Kanalstrasse', city: 'Berlin', country: 'Germany' }, department: 10, manager: 2, projects: [104], skills: ['java'] },
    { id: 6, version: 0, name: 'Farid Haddad', email: 'farid@example.com', age: 47, salary: 88000, rating: 4, active: true, status: 'ACTIVE', hired: '2014-11-03', lastLogin: '2025-03-12T07:50:00', address: { street: '9 Quai Perrache', city: 'Lyon', country: 'France' }, department: 20, manager: 1, projects: [103, 105], skills: ['leadership', 'negotiation'], phones: [['WORK', '555-0108'], ['MOBILE', '555-0109']] },
    { id: 7, version: 0, name: 'Greta Lind', email: 'greta_lind@example.com', age: 36, salary: 61000, rating: 2, active: true, status: 'ACTIVE', hired: '2020-01-06', lastLogin: '2025-02-27T16:20:00', address: { street: '12 Storgatan', city: 'Malmö', country: 'Sweden' }, department: 20, manager: 6, projects: [105], skills: ['negotiation'], phones: [['MOBILE', '555-0110']] },
    { id: 8, version: 0, name: 'Hana Sato', email: 'hana@example.com', age: 33, salary: 72000, rating: 4, active: true, status: 'ACTIVE', hired: '2019-04-15', lastLogin: '2025-03-14T09:30:00', address: { street: '5 Rua das Flores', city: 'Porto', country: 'Portugal' }, department: 20, manager: 6, skills: ['negotiation', 'sql'] },
    { id: 9, version: 0, name: 'Ivan Petrov', email: 'ivan@example.com', age: 58, salary: 104000, rating: 3, active: true, status: 'ACTIVE', hired: '2013-07-01', lastLogin: '2025-03-10T11:10:00', address: { street: '40 Parkallee', city: 'Hamburg', country: 'Germany' }, department: 30, manager: 1, projects: [103, 101], skills: ['python', 'statistics', 'leadership'], phones: [['HOME', '555-0111'], ['WORK', '555-0112']] },
    { id: 10, version: 0, name: 'Jonas Berg', email: 'jonas@example.com', age: 38, salary: 110000, rating: 5, active: true, status: 'ACTIVE', hired: '2022-10-10', lastLogin: '2025-03-14T06:40:00', department: 30, manager: 9, projects: [103], skills: ['python', 'sql', 'statistics'], phones: [['WORK', '555-0113']] },
    { id: 11, version: 0, name: 'Karin Olsen', age: 67, salary: 83000, active: false, status: 'RETIRED', hired: '2005-05-17', address: { street: '3 Strandvägen', city: 'Malmö', country: 'Sweden' }, department: 30, manager: 9, phones: [['HOME', '555-0114']] },
    { id: 12, version: 0, name: 'Luis Ortega', email: 'luis@example.com', age: 45, salary: 48000, rating: 3, active: true, status: 'ACTIVE', hired: '2018-08-20', lastLogin: '2025-03-11T14:00:00', address: { street: '22 Calle Mayor', city: 'Madrid', country: 'Spain' }, department: 40, manager: 1, projects: [104], skills: ['sql'], phones: [['WORK', '555-0115']] },
    { id: 13, version: 0, name: 'Maya Singh', age: 22, active: true, status: 'ACTIVE', hired: '2025-01-13', address: { city: 'Berlin', country: 'Germany' } },
    { id: 14, version: 0, name: 'Noor Aziz', email: 'noor@example.com', age: 29, salary: 45500, rating: 2, active: false, status: 'ON_LEAVE', hired: '2023-03-06', lastLogin: '2024-12-20T15:25:00', address: { street: '16 Rue Garibaldi', city: 'Lyon', country: 'France' }, department: 40, manager: 12, phones: [['MOBILE', '555-0116']] },
  ],
  LargeProject: [
    { id: 101, name: 'Atlas', started: '2021-02-01', leader: 1, budget: 750000, milestones: ['Design', 'Prototype', 'Beta', 'Launch'] },
    { id: 102, name: 'Beacon', started: '2023-05-15', leader: 2, budget: 250000, milestones: ['Design', 'Beta'] },
    { id: 103, name: 'Compass', started: '2023-05-15', leader: 9, budget: 1200000, milestones: ['Survey', 'Prototype', 'Report'] },
  ],
  SmallProject: [
    { id: 104, name: 'Dashboard', started: '2024-09-02', leader: 2, milestones: ['Launch'] },
    { id: 105, name: 'Fair 2025', started: '2025-01-20', leader: 7 },
    { id: 106, name: 'Ember' },
  ],
};
