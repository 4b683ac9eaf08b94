import { stated } from '../mapping/context.ts';
import { type JavaFile, lineAt, type Notes } from '../notes.ts';
import type { FoundQuery } from './found-query.ts';

const NAMED_QUERY = /<named-(native-)?query\s([^<>]*)>/g;
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const MAX_CODE_POINT = 0x10ffff;

/** The named queries of an `orm.xml`. A worker has no XML parser, and these few elements need none. */
export function queriesInXml(file: JavaFile, notes: Notes): FoundQuery[] {
  const text = file.text.replace(/<!--[\s\S]*?(?:-->|$)/g, (comment) => comment.replace(/[^\n]/g, ' '));
  if (/<(attributes|hibernate-mapping)[\s>]/.test(text)) {
    notes.add('java-unsupported', file, 'Mappings in XML are not read. Only annotated classes enter the schema.');
  }
  const openings = [...text.matchAll(NAMED_QUERY)];
  return openings.flatMap((opening, index): FoundQuery[] => {
    const element = text.slice(opening.index, openings[index + 1]?.index);
    const [from, to] = [element.indexOf('<query>') + '<query>'.length, element.indexOf('</query>')];
    if (to < from) return [];
    const [start, end] = [opening.index + from, opening.index + to];
    return [
      stated({
        name: contentOf(/\bname\s*=\s*(["'])(.*?)\1/.exec(opening[2] ?? '')?.[2] ?? 'Query'),
        text: contentOf(element.slice(from, to)).replace(/[ \t]*\r?\n[ \t]*/g, '\n'),
        origin: 'named',
        spring: false,
        setAside: opening[1] ? 'native' : undefined,
        file: file.name,
        line: lineAt(file, start),
        start,
        end,
      }),
    ];
  });
}

function contentOf(xml: string): string {
  const decode = (written: string, verbatim?: string, number?: string, name = '') => {
    if (number) return String.fromCodePoint(Math.min(Number(number.replace('x', '0x')) || 0, MAX_CODE_POINT));
    return verbatim ?? ENTITIES.get(name) ?? written;
  };
  return xml.replace(/<!\[CDATA\[([\s\S]*?)(?:\]\]>|$)|&#(x?[0-9a-fA-F]+);|&(\w+);/g, decode).trim();
}
