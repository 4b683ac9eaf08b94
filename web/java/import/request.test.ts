import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { MAX_FILE_LENGTH } from '../../../core/java/limits.ts';
import { MAX_INHERITANCE_DEPTH } from '../../../core/schema/limits.ts';
import { isWanted } from './files.ts';
import { readRequest } from './request.ts';

function read(contents, pasted = '') {
  const files = Object.entries(contents).map(([path, content]) => ({ path, file: new File([content], path) }));
  return readRequest({ files, pasted }, undefined, new AbortController().signal, () => {});
}

it.each([
  ['app/src/main/java/a/build/Job.java', true],
  ['src/main/java/target/Goal.java', true],
  ['build/Entity.java', true],
  ['app/src/main/resources/META-INF/sales.orm.xml', true],
  ['app/pom.xml', true],
  ['app/src/test/java/Fake.java', false],
  ['app/module/src/integrationTest/java/Fake.java', false],
  ['app/target/generated-sources/Entity_.java', false],
  ['app/.git/Old.java', false],
  ['app/README.md', false],
])('in a folder, %s is wanted: %s', (path, wanted) => {
  expect(isWanted(path)).toBe(wanted);
});

it('reads files, archives and pasted text together', async () => {
  const archive = zipSync({ 'p/B.java': strToU8('@Entity class B {}'), 'logo.png': new Uint8Array(9) });
  const { schema, problems } = await read({ 'A.java': '@Entity class A {}', 'b.zip': archive }, '@Entity class C {}');
  expect([schema.entities.map(({ name }) => name), problems]).toEqual([['A', 'B', 'C'], []]);
});

it('loses only the archive that is damaged, and the entry that inflates too far', async () => {
  const bomb = zipSync({ 'Big.java': new Uint8Array(4 * MAX_FILE_LENGTH), 'A.java': strToU8('@Entity class A {}') });
  const { schema, problems } = await read({ 'cut.zip': bomb.slice(0, 100), 'big.zip': bomb });
  expect(schema.entities).toHaveLength(1);
  expect(problems.map(({ file, code }) => `${file} ${code}`).sort()).toEqual([
    'big.zip/Big.java java-limit',
    'cut.zip java-unreadable',
  ]);
});

it('refuses a schema that could not be stored', async () => {
  const chain = Array.from(
    { length: MAX_INHERITANCE_DEPTH + 2 },
    (_, at) => `@Entity class E${at} extends E${at + 1} {}`,
  );
  await expect(read({}, chain.join('\n'))).rejects.toThrow(/superclasses/);
});
