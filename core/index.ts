// Every export is a promise to keep.

export { type Analysis, analyze, type Typed } from './analysis/analyze.ts';
export type { Binding } from './analysis/binding.ts';
export type { Completion, CompletionKind } from './assist/completion/candidate.ts';
export { complete } from './assist/completion/complete.ts';
export { type InlayHint, inlayHints, type SemanticToken, semanticTokens } from './assist/decorations.ts';
export { type Hover, hover } from './assist/hover.ts';
export { type Definition, findDefinition, findUses, type Occurrence } from './assist/navigation.ts';
export { prepareRename, type Refusal, rename } from './assist/rename.ts';
export { renameInQuery } from './assist/schema-rename.ts';
export { type Signature, type SignatureHelp, signatureHelp } from './assist/signature-help.ts';
export { type FormatOptions, format } from './format/format.ts';
export type { KeywordCase } from './format/words.ts';
export type {
  FunctionDefinition,
  Grammar,
  GrammarId,
  JpaVersion,
  KeywordExpressionDefinition,
  OperandDefinition,
  OperandKind,
  OperatorDefinition,
} from './grammar/definitions.ts';
export { deriveGrammar, type GrammarExtension } from './grammar/derive.ts';
export { GRAMMARS } from './grammar/grammars.ts';
export { type KeywordInfo, lookUpKeyword, lookUpRule, type RuleInfo } from './grammar/registry.ts';
export type { RuleName } from './grammar/rules.ts';
export type { Options } from './options.ts';
export { applyEdits, type Fix, type Problem, type Severity, type Span, type TextEdit } from './problem.ts';
export type * from './schema/format.ts';
export type { SchemaRename } from './schema/rename.ts';
export { type Type, typeName } from './schema/types.ts';
export { parseFragment } from './syntax/fragments.ts';
export type * from './syntax/nodes.ts';
export { grammarsAccepting, type ParseResult, parse } from './syntax/parse.ts';
export { type OwnToken, ownTokens, type PrintOptions, print } from './syntax/print.ts';
export type { Token } from './syntax/token.ts';
export { ancestorsAt, children, nodeAt, type Part, parts, walk } from './syntax/tree.ts';
