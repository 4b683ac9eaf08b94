import type * as monaco from 'monaco-editor/editor';

export type Monaco = typeof monaco;
export type Editor = monaco.editor.IStandaloneCodeEditor;
export type TextModel = monaco.editor.ITextModel;

export type MonacoExtension = (monaco: Monaco) => void;

/** Listeners on the editor end with it. For anything else, return a function that cleans up. */
// biome-ignore lint/suspicious/noConfusingVoidType: as for React's effects, returning nothing is the usual case
export type QueryEditorExtension = (editor: Editor, monaco: Monaco) => void | (() => void);
