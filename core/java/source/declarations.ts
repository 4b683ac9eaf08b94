import type { Span } from '../../problem.ts';

/** What the import keeps of a Java file once its tree is freed. Names are as written; `project.ts` resolves them. */
export interface SourceFile {
  readonly name: string;
  readonly text: string;
  readonly package: string;
  /** Qualified names by simple name, static imports included. */
  readonly imports: ReadonlyMap<string, string>;
  /** The packages and classes imported with `.*`. */
  readonly wildcards: readonly string[];
  /** Each before its nested types. The first stands for the file, and holds the members of a snippet without a class. */
  readonly types: TypeDeclaration[];
}

export interface TypeDeclaration extends Declaration {
  readonly kind: 'file' | 'class' | 'interface' | 'enum' | 'record';
  readonly qualifiedName: string;
  readonly file: SourceFile;
  readonly outer: TypeDeclaration | undefined;
  readonly nested: Map<string, TypeDeclaration>;
  typeParameters: readonly TypeParameter[];
  superclass: TypeReference | undefined;
  interfaces: readonly TypeReference[];
  annotations: readonly Annotation[];
  /** A record's components too. */
  readonly fields: Field[];
  readonly methods: Method[];
  /** A record's canonical one too. */
  readonly constructors: (readonly Parameter[])[];
  readonly enumConstants: string[];
  readonly calls: QueryCall[];
}

/** Its span is that of its name. */
export interface Declaration extends Span {
  readonly name: string;
  readonly modifiers: ReadonlySet<string>;
  readonly annotations: readonly Annotation[];
}

export interface Field extends Declaration {
  readonly type: TypeReference;
  readonly initializer: Value | undefined;
}

export interface Method extends Declaration {
  /** What it returns. */
  readonly type: TypeReference;
  readonly parameterCount: number;
}

export interface Parameter {
  readonly name: string;
  readonly type: TypeReference;
  readonly varargs?: boolean;
}

export interface TypeParameter {
  readonly name: string;
  readonly bound: TypeReference | undefined;
}

/** Something written inside a type, where its names are looked up. */
export interface Located extends Span {
  readonly scope: TypeDeclaration;
}

export interface TypeReference extends Located {
  readonly name: string;
  readonly arguments: readonly TypeReference[];
  readonly dimensions: number;
}

export interface Annotation extends Located {
  readonly kind: 'annotation';
  /** Simple for the annotations that the import knows; qualified for their namesakes of other libraries. */
  readonly name: string;
  readonly values: ReadonlyMap<string, Value>;
}

export type Value =
  | Annotation
  | (Located & { readonly kind: 'literal'; readonly value: string | number | boolean })
  | (Located & { readonly kind: 'name'; readonly name: string })
  | (Located & { readonly kind: 'class'; readonly type: TypeReference })
  /** `X.class.getName()` and `X.class.getSimpleName()`. */
  | (Located & { readonly kind: 'className'; readonly type: TypeReference; readonly simple: boolean })
  | (Located & { readonly kind: 'array'; readonly items: readonly Value[] })
  | (Located & { readonly kind: 'sum'; readonly items: readonly Value[] })
  /** Known only at run time. `textual` when it is surely a string. */
  | (Located & { readonly kind: 'computed'; readonly textual: boolean });

/** A call such as `em.createQuery(...)`. */
export interface QueryCall {
  /** The method that makes the call. */
  readonly caller: string | undefined;
  readonly native: boolean;
  readonly argument: Value;
}
