import { describe, expect, test } from 'vitest';
import { java } from '../testing.ts';

/** The expected values are those of OpenJDK 17. */
function expressions(setup: string, cases: readonly (readonly [string, string])[]) {
  test.each(cases)('%s', async (expression, expected) => {
    expect(await java(`${setup} print(${expression});`)).toEqual([expected]);
  });
}

describe('String', () =>
  expressions('String s = " Hello, World ";', [
    [`s.trim().toUpperCase() + s.length() + s.indexOf('o') + s.substring(1, 3)`, 'HELLO, WORLD145He'],
    ['Arrays.toString("a,b,,".split(",")) + Arrays.toString("abc".split(""))', '[a, b][a, b, c]'],
    ['"abc".compareTo("abe") + " " + "abc".hashCode()', '-2 96354'],
    ['"a1b22".replaceAll("(\\\\d+)", "<$1>") + "a.b".replace(".", "$&") + "abc".matches("b")', 'a<1>b<22>a$&bfalse'],
    ['String.join("-", List.of("a", "b")) + "ab".repeat(2)', 'a-babab'],
    ['s.substring(20)', 'StringIndexOutOfBoundsException: begin 20, end 14, length 14'],
    [`new StringBuilder("ab").append(1).append('c').reverse().insert(0, 1.5)`, '1.5c1ba'],
    ['String.format("%5d|%-5d|%05d|%,d|%+d|%x", 42, 42, 42, 1234567L, 5, 255)', '   42|42   |00042|1,234,567|+5|ff'],
    [
      'String.format("%.2f|%8.3f|%e|%,.2f", 2.345, -1.5, 12345.678, new BigDecimal("1234.565"))',
      '2.35|  -1.500|1.234568e+04|1,234.57',
    ],
    ['"%2$s %1$s %3$b%%".formatted("a", null, true)', 'null a true%'],
    ['String.format("%d", 1.5)', 'IllegalFormatConversionException: d != java.lang.Double'],
  ]));

describe('BigDecimal', () =>
  expressions('BigDecimal p = new BigDecimal("25.00");', [
    ['p.multiply(new BigDecimal("1.10")) + " " + p.add(BigDecimal.ONE)', '27.5000 26.00'],
    ['p.divide(new BigDecimal(8)) + " " + p.divide(BigDecimal.valueOf(3), 2, RoundingMode.HALF_UP)', '3.125 8.33'],
    ['p.divide(new BigDecimal(7), MathContext.DECIMAL32) + " " + p.remainder(new BigDecimal(7))', '3.571429 4.00'],
    [
      'p.divide(new BigDecimal(3))',
      'ArithmeticException: Non-terminating decimal expansion; no exact representable decimal result.',
    ],
    ['p.equals(new BigDecimal("25")) + " " + p.compareTo(new BigDecimal("25"))', 'false 0'],
    ['new BigDecimal("100").stripTrailingZeros() + " " + new BigDecimal("0.00000001")', '1E+2 1E-8'],
    ['new BigDecimal(0.1)', '0.1000000000000000055511151231257827021181583404541015625'],
    ['BigDecimal.valueOf(2.5).setScale(0, RoundingMode.HALF_EVEN) + " " + BigDecimal.valueOf(10.0)', '2 10.0'],
    ['new BigDecimal("99.99").round(new MathContext(3)) + " " + p.movePointLeft(3)', '100 0.02500'],
    ['new BigDecimal("1.25").setScale(1)', 'ArithmeticException: Rounding necessary'],
  ]));

describe('numbers', () =>
  expressions('', [
    ['Math.round(2.5) + " " + Math.round(-2.5) + " " + Math.min(1, 2.0) + " " + Math.floorMod(-7, 3)', '3 -2 1.0 2'],
    ['Long.parseLong("12") + Double.parseDouble("1.5") + Integer.toBinaryString(5)', '13.5101'],
    ['Integer.parseInt("2147483648")', 'NumberFormatException: For input string: "2147483648"'],
    ['Math.addExact(Integer.MAX_VALUE, 1)', 'ArithmeticException: integer overflow'],
    ['Objects.hash(1, "a")', '1089'],
  ]));

describe('dates', () =>
  expressions('LocalDate d = LocalDate.of(2024, 1, 31);', [
    ['d.plusMonths(1) + " " + d.minusDays(31) + " " + d.getDayOfWeek()', '2024-02-29 2023-12-31 WEDNESDAY'],
    ['ChronoUnit.DAYS.between(d, d.withMonth(3)) + " " + ChronoUnit.MONTHS.between(d, d.plusMonths(1))', '60 0'],
    ['Period.between(d, LocalDate.parse("2025-03-01")) + " " + Duration.ofMinutes(90)', 'P1Y1M1D PT1H30M'],
    ['d.atTime(9, 30) + " " + d.atStartOfDay().plusSeconds(61)', '2024-01-31T09:30 2024-01-31T00:01:01'],
    [
      'd.format(DateTimeFormatter.ofPattern("EEE d MMM yyyy")) + " " + LocalTime.of(23, 0).plusHours(2)',
      'Wed 31 Jan 2024 01:00',
    ],
    ['LocalDate.parse("10.3.2024", DateTimeFormatter.ofPattern("dd.M.yyyy"))', '2024-03-10'],
    ['LocalDate.of(2023, 2, 30)', "DateTimeException: Invalid date 'FEBRUARY 30'"],
  ]));

describe('streams', () =>
  expressions('List<String> w = List.of("pear", "fig", "apple", "kiwi");', [
    ['w.stream().filter(x -> x.length() > 3).map(String::toUpperCase).sorted().toList()', '[APPLE, KIWI, PEAR]'],
    ['w.stream().collect(Collectors.groupingBy(String::length))', '{3=[fig], 4=[pear, kiwi], 5=[apple]}'],
    [
      'w.stream().sorted(Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder())).limit(3).toList()',
      '[apple, kiwi, pear]',
    ],
    [
      'w.stream().mapToInt(String::length).sum() + w.stream().collect(Collectors.joining(",", "[", "]"))',
      '16[pear,fig,apple,kiwi]',
    ],
    ['w.stream().collect(Collectors.partitioningBy(x -> x.isEmpty(), Collectors.counting()))', '{false=4, true=0}'],
    ['w.stream().toArray(String[]::new) instanceof String[]', 'true'],
    ['IntStream.range(0, 5).map(i -> 6 / (2 - i)).boxed().findFirst()', 'Optional[3]'],
    ['Stream.of(new BigDecimal("1.5"), BigDecimal.TEN).reduce(BigDecimal.ZERO, BigDecimal::add)', '11.5'],
  ]));

describe('collections', () => {
  test.each([
    [
      'remove takes an index or an object',
      'List<Integer> l = new ArrayList<>(List.of(5, 1, 3, 1)); l.remove(1); l.remove(Integer.valueOf(1)); print(l); l.get(2);',
      ['[5, 3]', 'IndexOutOfBoundsException: Index 2 out of bounds for length 2'],
    ],
    [
      'a sublist writes through',
      'List<Integer> l = new ArrayList<>(List.of(1, 2, 3)); l.subList(0, 2).clear(); print(l);',
      ['[3]'],
    ],
    ['List.of cannot change', 'List.of(1).add(2);', ['UnsupportedOperationException']],
    [
      'a loop notices a change, unless it ends first',
      'List<String> l = new ArrayList<>(List.of("a", "b", "c")); for (String s : l) if (s.equals("b")) l.remove(s); print(l); for (String s : l) l.add(s);',
      ['[a, c]', 'ConcurrentModificationException'],
    ],
    [
      'an iterator removes',
      'List<Integer> l = new ArrayList<>(List.of(1, 2, 3)); for (var i = l.iterator(); i.hasNext(); ) if (i.next() == 2) i.remove(); print(l);',
      ['[1, 3]'],
    ],
    ["a HashSet has Java's order", 'print(new HashSet<>(List.of(100L, 17L, 33L, 1L, -5L)));', ['[17, 33, 1, 100, -5]']],
    [
      'the views of a map are live',
      'Map<Integer, List<String>> m = new TreeMap<>(); m.computeIfAbsent(2, k -> new ArrayList<>()).add("x"); m.put(1, null); print(m); m.keySet().removeIf(k -> k == 2); print(m);',
      ['{1=null, 2=[x]}', '{1=null}'],
    ],
    [
      'any key will do',
      'Map<String, Integer> m = new HashMap<>(); m.merge("__proto__", 1, Integer::sum); print(m + " " + m.get("constructor"));',
      ['{__proto__=1} null'],
    ],
  ])('%s', async (_, script, expected) => expect(await java(script)).toEqual(expected));
});

describe('collections of constants', () =>
  expressions(
    'var days = new EnumMap<Month, Integer>(Month.class); days.put(Month.MAY, 1); days.put(Month.MARCH, 2);',
    [
      ['days', '{MARCH=2, MAY=1}'],
      ['EnumSet.of(Month.MAY, Month.APRIL, Month.JANUARY)', '[JANUARY, APRIL, MAY]'],
      ['EnumSet.allOf(Month.class).size() + " " + EnumSet.noneOf(Month.class)', '12 []'],
      ['EnumSet.copyOf(List.of(Month.MAY, Month.MARCH)).equals(days.keySet())', 'true'],
    ],
  ));

describe('arrays in arrays', () =>
  expressions('Object[] rows = { new int[] { 1, 2 }, null, "a", null }; rows[3] = rows;', [
    ['Arrays.deepToString(rows)', '[[1, 2], null, a, [...]]'],
  ]));
