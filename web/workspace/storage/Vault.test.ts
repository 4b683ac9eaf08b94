import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Profile, settled } from './testing.ts';
import { MAX_QUICK_LENGTH, Vault } from './Vault.ts';

const long = (letter) => letter.repeat(MAX_QUICK_LENGTH + 1);

test('a short text is stored before set returns', () => {
  const profile = new Profile();
  profile.vault().set('a', '"one"');
  expect(profile.vault().peek('a')).toBe('"one"');
});

test('a long text goes to the roomy store, and leaves it when it shrinks', async () => {
  const profile = new Profile();
  profile.quota = 100;
  const vault = profile.vault();
  vault.set('a', long('x'));
  await settled();
  expect(await profile.vault().get('a')).toBe(long('x'));
  vault.set('a', '1');
  await settled();
  expect([...profile.roomy]).toEqual([]);
  expect(profile.troubles).toEqual([]);
});

test('a write that never finishes leaves the old text, unless the page rescues the new one', async () => {
  const profile = new Profile();
  const vault = profile.vault();
  vault.set('a', 'old');
  profile.roomyWrites = 'hang';
  vault.set('a', long('x'));
  expect(await profile.vault().get('a')).toBe('old');
  profile.quota = 100;
  expect(vault.rescue()).toBe(false);
  profile.quota = Infinity;
  expect(vault.rescue()).toBe(true);
  expect(await profile.vault().get('a')).toBe(long('x'));
});

test('without a roomy store, a long text is tried in the quick one', async () => {
  const profile = new Profile();
  profile.roomyWrites = 'fail';
  profile.vault().set('a', long('x'));
  await settled();
  expect(await profile.vault().get('a')).toBe(long('x'));
  expect(profile.troubles).toEqual([]);
});

test('full storage is told once, keeps the texts in memory, and catches up when there is room', async () => {
  const profile = new Profile();
  profile.quota = 10;
  const vault = profile.vault();
  vault.set('old', '0123456789');
  vault.set('a', 'one');
  vault.set('b', 'two');
  expect(profile.troubles).toEqual(['full']);
  expect(vault.keys()).toEqual(['old', 'a', 'b']);
  expect(await vault.get('a')).toBe('one');
  vault.delete('old');
  expect(profile.troubles).toEqual(['full', undefined]);
  expect(Object.fromEntries(profile.quick)).toEqual({ a: 'one', b: 'two' });
});

test('a long text that was refused is not tried again on each keystroke, but is when room is made', async () => {
  const profile = new Profile();
  Object.assign(profile, { quota: 100, roomyWrites: 'fail' });
  const vault = profile.vault();
  vault.set('a', long('x'));
  await settled();
  profile.roomyWrites = 'work';
  vault.set('b', '1');
  await settled();
  expect(profile.troubles).toEqual(['full']);
  vault.delete('b');
  await settled();
  expect(profile.troubles).toEqual(['full', undefined]);
});

test('blocked storage throws nothing', async () => {
  const deny = () => {
    throw new DOMException('Denied', 'SecurityError');
  };
  const reject = async () => deny();
  const troubles = [];
  const vault = new Vault(
    { get: deny, set: deny, delete: deny, keys: deny },
    { get: reject, set: reject, delete: reject },
    (trouble) => troubles.push(trouble),
  );
  vault.set('a', long('x'));
  vault.set('b', '1');
  vault.delete('b');
  await settled();
  expect(vault.keys()).toEqual(['a']);
  expect(await vault.get('a')).toBe(long('x'));
  expect(troubles.at(-1)).toBe('blocked');
});

test('after any run of writes, the next page reads the last of each and nothing is left over', async () => {
  const texts = fc.constantFrom('1', '2', long('x'), long('y'), undefined);
  const steps = fc.array(fc.tuple(fc.constantFrom('a', 'b'), texts, fc.nat(3)), { maxLength: 12 });
  const property = fc.asyncProperty(steps, async (steps) => {
    const profile = new Profile();
    const vault = profile.vault();
    const last = new Map();
    for (const [key, text, pauses] of steps) {
      if (text) vault.set(key, text);
      else vault.delete(key);
      last.set(key, text);
      for (let pause = 0; pause < pauses; pause++) await null;
    }
    await settled();
    for (const [key, text] of last) {
      expect(await profile.vault().get(key)).toBe(text);
      expect(profile.roomy.has(key)).toBe(text?.length > MAX_QUICK_LENGTH);
    }
  });
  await fc.assert(property, { seed: 6, numRuns: 300 });
});
