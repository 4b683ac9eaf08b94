import { describe, expect, test } from 'vitest';
import { java } from './testing.ts';

// The expected values are those of OpenJDK 17.
describe('operators', () => {
  test.each([
    ['Integer.MAX_VALUE + 1', '-2147483648'],
    ['Long.MAX_VALUE + 1', '-9223372036854775808'],
    ['100000 * 100000 + " " + 100000L * 100000', '1410065408 10000000000'],
    ['7 / 2 + " " + -7 / 2 + " " + -7 % 3 + " " + 7 / 2.0', '3 -3 -1 3.5'],
    ['1.0 / 0 + " " + 0.0 / 0 + " " + -0.0', 'Infinity NaN -0.0'],
    ['100.0 + " " + 1e7 + " " + 1.0e-4 + " " + (0.1 + 0.2)', '100.0 1.0E7 1.0E-4 0.30000000000000004'],
    ['0.1f + " " + (0.1f + 0.2f) + " " + (double) 0.1f', '0.1 0.3 0.10000000149011612'],
    [`'a' + 1 + " " + (char) ('a' + 1) + 1 + 2`, '98 b12'],
    ['(int) -3.99 + " " + (int) 1e20 + " " + (int) 5000000000L + " " + (byte) 200', '-3 2147483647 705032704 -56'],
    ['(1 << 33) + " " + (1L << 33) + " " + (-8 >>> 28) + " " + (5 & 3 | 8 ^ 1) + " " + ~5', '2 8589934592 15 9 -6'],
    ['0xFFFFFFFF + " " + 017 + " " + 0b101 + " " + 1_000 + " " + -2147483648', '-1 15 5 1000 -2147483648'],
    [`(true ? 1 : 2.5) + " " + (true ? 'a' : 0)`, '1.0 a'],
    ['1 / 0', 'ArithmeticException: / by zero'],
    ['false && 1 / 0 == 0', 'false'],
    ['"""\n    a\n      b\\tc"""  .replace("\\n", "|")', 'a|  b\tc'],
  ])('%s', async (expression, expected) => expect(await java(`print(${expression});`)).toEqual([expected]));
});

describe('variables', () => {
  test.each([
    [
      'a declared type widens',
      'double d = 1; d /= 4; long l = 1; l <<= 40; print(d + " " + l);',
      ['0.25 1099511627776'],
    ],
    [
      'compound assignment narrows',
      `short s = 10; s *= 10000; char c = 'a'; c += 2; print(s + " " + c);`,
      ['-31072 c'],
    ],
    [
      'var keeps its first type',
      'var total = 0L; total = 5; total += Integer.MAX_VALUE; print(total);',
      ['2147483652'],
    ],
    ['increments', 'int i = 1; print(i++ + " " + ++i + " " + i--);', ['1 3 3']],
    [
      'small wrappers are shared',
      'Integer a = 127, b = 127, c = 1000, d = 1000; print((a == b) + " " + (c == d));',
      ['true false'],
    ],
    ['wrappers of two types differ', 'Long a = 1L; print(a.equals(1) + " " + (a == 1));', ['false true']],
    ['null beside an object joins', 'Map<Long, String> m = Map.of(); print(m + m.get(1L));', ['{}null']],
    ['a constant narrows and boxes', 'Short s = 1; print(s.equals((short) 1));', ['true']],
    ['a null string joins', 'String s = null; s += 1; print(s);', ['null1']],
    ['null does not unbox', 'Integer n = null; int m = n;', ['NullPointerException: null cannot be unboxed to int']],
    [
      'a Long is no Integer',
      'Object o = 5L; print(((Number) o).intValue()); Integer i = (Integer) o;',
      ['5', 'ClassCastException: class java.lang.Long cannot be cast to class java.lang.Integer'],
    ],
    [
      'arrays',
      'int[][] g = new int[2][3]; g[1][2] += 4; long[] a = {3}; print(Arrays.toString(g[1]) + g.length); a[1] = 1;',
      ['[0, 0, 4]2', 'ArrayIndexOutOfBoundsException: Index 1 out of bounds for length 1'],
    ],
    ['a pattern', 'Object o = "s"; if (o instanceof String s && !s.isEmpty()) print(s);', ['s']],
    [
      'a lambda keeps the variable of its turn',
      'List<Runnable> all = new ArrayList<>(); for (int i : new int[] {1, 2}) all.add(() -> print(i)); all.forEach(Runnable::run);',
      ['1', '2'],
    ],
  ])('%s', async (_, script, expected) => expect(await java(script)).toEqual(expected));
});

describe('statements', () => {
  test.each([
    [
      'labels',
      'a: for (int i = 0; ; i++) for (int j = 0; ; j++) { if (j == 1) continue a; if (i == 12) break a; if (i > 9) print(i); }',
      ['10', '11'],
    ],
    ['do', 'int k = 0; do { k += 5; } while (k < 3); print(k);', ['5']],
    [
      'a case falls through',
      'switch (1) { case 0: case 1: print("a"); case 2: print("b"); break; default: print("c"); }',
      ['a', 'b'],
    ],
    ['a switch gives a value', 'print(switch ("x") { case "a", "b" -> 1; default -> { yield 2; } });', ['2']],
    [
      'a switch on an enum',
      'switch (DayOfWeek.MONDAY) { case MONDAY -> print("m"); default -> print("o"); } print(1);',
      ['m', '1'],
    ],
    [
      'catch takes subclasses, after finally',
      'try { try { Integer.parseInt("x"); } finally { print("f"); } } catch (IllegalStateException | IllegalArgumentException e) { print(e); }',
      ['f', 'java.lang.NumberFormatException: For input string: "x"'],
    ],
    [
      'a cause',
      'try { throw new RuntimeException("a", new Error("b")); } catch (Exception e) { print(e.getCause().getMessage()); }',
      ['b'],
    ],
    [
      'yield passes an inner switch',
      'print(switch (1) { default -> { switch (2) { default -> { yield 7; } } } });',
      ['7'],
    ],
    ['return passes through finally', 'try { return; } finally { print("end"); }', ['end']],
    ['imports and comments', 'import java.util.List; // one\nprint(/* two */ java.util.List.of(1));', ['[1]']],
  ])('%s', async (_, script, expected) => expect(await java(script)).toEqual(expected));
});

describe('what the Lab does not run', () => {
  test.each([
    ['int a = 1', /";" is missing/],
    ['print(nmae); ', /no variable named nmae/],
    ['Strng s; s = "";', /Strng is neither.*Did you mean String\?/],
    ['String s = ""; s.lenght();', /no method lenght\(\) of String. Did you mean length\?/],
    ['"a".substring("b");', /does not take \(String\). It takes \(int\) or \(int, int\)/],
    ['int a = 1L;', /long cannot be converted to int/],
    ['Long a = 1;', /int cannot be converted to Long/],
    ['int a = 3000000000;', /too large for an int/],
    ['int a; print(a);', /has not been given a value/],
    ['int a = 1; int a = 2;', /already is a variable/],
    ['int a = 0; Runnable r = () -> a++;', /lambda cannot assign to a/],
    ['int\u00a0a = 1;', /no-break space/],
    ['print(“a”);', /typographic quote/],
    ['if (1) {}', /must be a boolean/],
    ['break;', /belongs inside a loop/],
    ['class A {}', /does not run class declarations/],
    ['void f() {}', /does not run method declarations/],
    ['synchronized ("") {}', /does not run synchronized statements/],
    ['new Object() {};', /anonymous classes/],
    ['CriteriaBuilder b = null;', /Criteria API/],
  ])('%s', async (script, message) => expect(await java(script)).toEqual([expect.stringMatching(message)]));

  test.each([
    '"".constructor();',
    'print("".__proto__);',
    'List.of().constructor("return 1");',
    'Object o = List.of(); o.valueOf();',
    'Object o = 1; o.__defineGetter__("a", () -> 1);',
    'print(globalThis);',
    'Math.constructor();',
    'print(Integer.prototype);',
    '"".getClass().getMethods();',
    'Class.forName("java.lang.Runtime");',
    'System.exit(0);',
    'Runnable r = () -> {}; r.call();',
    'Function<String, String> f = String::constructor; f.apply("");',
  ])('JavaScript is out of reach: %s', async (script) => {
    expect(await java(script)).toEqual([expect.stringMatching(/^LabError: /)]);
  });
});

describe('limits', () => {
  test.each([
    ['while (true) { try { } catch (Throwable t) { } finally { } }', /500,000 steps/],
    ['try { while (true) print(1); } catch (Throwable t) { } finally { while (true); }', /20,000 lines/],
    ['String s = "a"; while (true) s += s;', /2,000,000 characters/],
    ['"ab".repeat(2000000000);', /2,000,000 characters/],
    ['String.format("%2000000000d", 1);', /2,000,000 characters/],
    [
      'List<Object> l = List.of("a".repeat(999)); for (int i = 0; i < 60; i++) l = List.of(l, l); print(l);',
      /2,000,000 characters/,
    ],
    ['List<Integer> l = new ArrayList<>(List.of(1)); while (true) l.addAll(l);', /500,000 elements/],
    ['long[] a = new long[2000000000];', /500,000 elements/],
    ['long[][] a = new long[100000][100000];', /200 MB/],
    ['BigDecimal b = BigDecimal.TEN; while (true) b = b.multiply(b);', /10,000 digits/],
    ['BigDecimal.ONE.setScale(2000000000);', /10,000 digits/],
    [`int a = ${'('.repeat(5000)}1${')'.repeat(5000)};`, /300 levels/],
    [' '.repeat(100_001), /100,000 characters/],
    ['Runnable[] r = new Runnable[1]; r[0] = () -> r[0].run(); r[0].run();', /^StackOverflowError/],
    ['List<Object> l = new ArrayList<>(); l.add(l); l.hashCode();', /^StackOverflowError/],
    ['List<Object> a = new ArrayList<>(), b = new ArrayList<>(); a.add(b); b.add(a); print(a);', /^StackOverflowError/],
  ])('%#', async (script, message) => expect((await java(script)).at(-1)).toMatch(message));
});
