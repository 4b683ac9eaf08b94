import { refuse } from '../../persistence/exceptions.ts';
import { arrayOf, JavaClass, type Parameter, PRIMITIVES, STRING } from '../language/classes.ts';
import { joinValues, textOf } from '../language/objects.ts';
import { ANY, TEXT, variadic } from '../language/parameters.ts';
import { inFigures, MAX_OUTPUT_LINES, MAX_TEXT_LENGTH } from '../limits.ts';
import { formatText } from './format.ts';
import { LOCALE } from './strings.ts';

/** What a script prints. */
export class Console {
  readonly #lines: string[] = [];
  #unfinished = '';
  #length = 0;

  get lineCount(): number {
    return this.#lines.length + (this.#unfinished === '' ? 0 : 1);
  }

  lines(): string[] {
    return this.#unfinished === '' ? [...this.#lines] : [...this.#lines, this.#unfinished];
  }

  write(text: string): void {
    this.#length += text.length;
    if (this.#length > MAX_TEXT_LENGTH) refuse(`A script may print at most ${inFigures(MAX_TEXT_LENGTH)} characters.`);
    const [first = '', ...rest] = text.split(/\r\n|[\r\n]/);
    this.#unfinished += first;
    for (const line of rest) {
      if (this.#lines.length === MAX_OUTPUT_LINES) {
        this.#unfinished = '';
        refuse(`A script may print at most ${inFigures(MAX_OUTPUT_LINES)} lines.`);
      }
      this.#lines.push(this.#unfinished);
      this.#unfinished = line;
    }
  }
}

const PRINTABLE: Parameter<string> = {
  ...TEXT,
  convert: (value) => {
    const chars = arrayOf(PRIMITIVES.char).unwrap(value);
    return chars ? joinValues(chars, '') : textOf(value);
  },
};

export const PRINT_STREAM = new JavaClass<Console>('java.io.PrintStream')
  .method('print', [PRINTABLE], (self, text) => self.write(text))
  .method('println', [PRINTABLE], (self, text) => self.write(`${text}\n`))
  .method('println', [], (self) => self.write('\n'))
  .method('printf format', [STRING, variadic(ANY)], async (self, pattern, args) =>
    self.write(await formatText(pattern, args)),
  )
  .method('printf format', [LOCALE, STRING, variadic(ANY)], async (self, _, pattern, args) =>
    self.write(await formatText(pattern, args)),
  )
  .method('flush', [], () => {});
