import type { Node, Parser } from 'web-tree-sitter';

/** A node of tree-sitter-java's tree. `startIndex` and `endIndex` are UTF-16 offsets. */
export type JavaNode = Node;

export interface JavaParser {
  /** The tree lives in WebAssembly memory and is freed when `use` returns, so `use` must keep no node. */
  read<T>(text: string, use: (root: JavaNode) => T): T;
}

/** Tree-sitter's error recovery is quadratic on some texts, and cannot be interrupted from outside. */
const MAX_PARSE_SECONDS = 5;

export class JavaParseTimeout extends Error {
  constructor() {
    super(`Reading it as Java took more than ${MAX_PARSE_SECONDS} seconds.`);
  }
}

let loading: Promise<JavaParser> | undefined;

/** Loads the parser on first use. A failed load, as when offline, is tried again by the next call. */
export function loadJavaParser(): Promise<JavaParser> {
  loading ??= load().catch((cause: unknown) => {
    loading = undefined;
    throw new Error('The Java parser could not be loaded.', { cause });
  });
  return loading;
}

async function load(): Promise<JavaParser> {
  const { Language, Parser } = await import('web-tree-sitter');
  await Parser.init();
  // A build copies the file beside its output and rewrites this address, so the grammar is no runtime dependency.
  const grammar = new URL('../../node_modules/tree-sitter-java/tree-sitter-java.wasm?no-inline', import.meta.url);
  const parser = new Parser().setLanguage(await Language.load(grammar));
  return { read: (text, use) => read(parser, text, use) };
}

function read<T>(parser: Parser, text: string, use: (root: JavaNode) => T): T {
  const deadline = performance.now() + MAX_PARSE_SECONDS * 1000;
  const tree = parser.parse(text, null, { progressCallback: () => performance.now() > deadline });
  if (!tree) {
    // Otherwise the next parse would resume this one.
    parser.reset();
    throw new JavaParseTimeout();
  }
  try {
    return use(tree.rootNode);
  } finally {
    tree.delete();
  }
}
