import type { Schema } from '../schema/format.ts';

export const companySchema: Schema = {
  version: 1,
  package: 'com.example.company',
  entities: [
    {
      name: 'Employee',
      table: 'employees',
      attributes: [
        { name: 'id', type: 'Long', id: true, generated: 'identity' },
        { name: 'version', type: 'int', version: true },
        { name: 'name', type: 'String', column: { name: 'full_name', nullable: false } },
        { name: 'email', type: 'String', column: { unique: true } },
        { name: 'age', type: 'int' },
        { name: 'salary', type: 'BigDecimal', column: { precision: 10, scale: 2 } },
        { name: 'rating', type: 'Integer' },
        { name: 'active', type: 'boolean' },
        { name: 'status', type: 'Status', enumerated: 'string' },
        { name: 'hired', type: 'LocalDate', column: { name: 'hired_on' } },
        { name: 'lastLogin', type: 'LocalDateTime', column: { name: 'last_login' } },
        { name: 'address', type: 'Address' },
        {
          name: 'department',
          type: 'Department',
          relation: 'manyToOne',
          fetch: 'lazy',
          joinColumns: [{ name: 'department_id' }],
        },
        {
          name: 'manager',
          type: 'Employee',
          relation: 'manyToOne',
          fetch: 'lazy',
          joinColumns: [{ name: 'manager_id' }],
        },
        { name: 'managedEmployees', type: 'Employee', relation: 'oneToMany', mappedBy: 'manager' },
        {
          name: 'projects',
          type: 'Project',
          relation: 'manyToMany',
          collection: 'set',
          joinTable: {
            name: 'project_members',
            joinColumns: [{ name: 'employee_id' }],
            inverseJoinColumns: [{ name: 'project_id' }],
          },
        },
        {
          name: 'skills',
          type: 'String',
          collection: 'set',
          column: { name: 'skill' },
          joinTable: { name: 'employee_skills', joinColumns: [{ name: 'employee_id' }] },
        },
        {
          name: 'phones',
          type: 'String',
          collection: 'map',
          column: { name: 'phone_number' },
          key: { type: 'PhoneType', enumerated: 'string', column: { name: 'phone_type' } },
          joinTable: { name: 'employee_phones', joinColumns: [{ name: 'employee_id' }] },
        },
      ],
      namedQueries: [
        { name: 'Employee.byStatus', query: 'SELECT e FROM Employee e WHERE e.status = :status ORDER BY e.name' },
      ],
    },
    {
      name: 'Department',
      table: 'departments',
      attributes: [
        { name: 'id', type: 'Long', id: true, generated: 'identity' },
        { name: 'name', type: 'String', column: { nullable: false } },
        { name: 'budget', type: 'BigDecimal', column: { precision: 12, scale: 2 } },
        { name: 'employees', type: 'Employee', relation: 'oneToMany', mappedBy: 'department' },
      ],
    },
    {
      name: 'Project',
      table: 'projects',
      inheritance: 'singleTable',
      discriminatorColumn: 'project_type',
      attributes: [
        { name: 'id', type: 'Long', id: true, generated: 'identity' },
        { name: 'name', type: 'String', column: { nullable: false } },
        { name: 'started', type: 'LocalDate', column: { name: 'started_on' } },
        {
          name: 'leader',
          type: 'Employee',
          relation: 'manyToOne',
          fetch: 'lazy',
          joinColumns: [{ name: 'leader_id' }],
        },
        { name: 'members', type: 'Employee', relation: 'manyToMany', collection: 'set', mappedBy: 'projects' },
        {
          name: 'milestones',
          type: 'String',
          collection: 'list',
          orderColumn: 'step',
          column: { name: 'title' },
          joinTable: { name: 'project_milestones', joinColumns: [{ name: 'project_id' }] },
        },
      ],
    },
    {
      name: 'LargeProject',
      extends: 'Project',
      attributes: [{ name: 'budget', type: 'BigDecimal', column: { precision: 12, scale: 2 } }],
    },
    { name: 'SmallProject', extends: 'Project', attributes: [] },
  ],
  embeddables: [
    {
      name: 'Address',
      attributes: [
        { name: 'street', type: 'String' },
        { name: 'city', type: 'String' },
        { name: 'country', type: 'String' },
      ],
    },
  ],
  enums: [
    { name: 'Status', constants: ['ACTIVE', 'ON_LEAVE', 'RETIRED'] },
    { name: 'PhoneType', constants: ['HOME', 'WORK', 'MOBILE'] },
  ],
  classes: [
    {
      name: 'EmployeeSummary',
      constructors: [
        [
          { name: 'name', type: 'String' },
          { name: 'salary', type: 'BigDecimal' },
        ],
      ],
    },
  ],
};

export { companyData } from './company-data.ts';
