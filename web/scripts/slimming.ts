import type { Plugin } from 'vite';

/**
 * Modules that Monaco always imports, for what the playground never does, with the names that are taken from each. Where
 * a later Monaco moves one, it is simply bundled again; where it takes another name, the build fails.
 */
const UNUSED_IN_MONACO = new Map([
  ['editor/browser/gpu/viewGpuContext.js', ['ViewGpuContext']],
  ['editor/browser/viewParts/viewLinesGpu/viewLinesGpu.js', ['ViewLinesGpu']],
  ['editor/browser/widget/diffEditor/diffEditorWidget.js', ['DiffEditorWidget']],
  ['editor/browser/widget/multiDiffEditor/multiDiffEditorWidget.js', ['MultiDiffEditorWidget']],
  ['editor/common/diff/linesDiffComputers.js', ['linesDiffComputers']],
  [
    'editor/contrib/colorPicker/browser/hoverColorPicker/hoverColorPickerParticipant.js',
    ['ColorHover', 'HoverColorPickerParticipant'],
  ],
  ['editor/standalone/common/monarch/monarchCompile.js', ['compile']],
  ['editor/standalone/common/monarch/monarchLexer.js', ['MonarchTokenizer']],
  ['platform/quickinput/browser/quickInputService.js', ['QuickInputService']],
]);

const MONACO = '/monaco-editor/esm/vs/';
/** The page is in English, and react-aria falls back on that. */
const TRANSLATION = /\/react-(aria|aria-components|stately)\/dist\/private\/intl\/(.+\/)?(?!en-US)\w\w-\w\w\.mjs$/;

/** It can be extended and tested with `instanceof`, but not used. */
const placeholderFor = (name: string) =>
  `export function ${name}() { throw new Error('${name} is not in this build.'); }`;

/** Leaves out of the built site what it would download and never use. */
export function slimming(): Plugin {
  return {
    name: 'slimming',
    apply: 'build',
    enforce: 'pre',
    load: {
      filter: { id: [new RegExp(MONACO), TRANSLATION] },
      handler(id) {
        if (TRANSLATION.test(id)) return 'export default undefined;';
        return UNUSED_IN_MONACO.get(id.split(MONACO)[1] ?? '')
          ?.map(placeholderFor)
          .join('\n');
      },
    },
  };
}
