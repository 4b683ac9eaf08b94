import { InlineCode } from '../ui/Code.tsx';

/** Text with code in backticks. */
export function Sentence({ text }: { readonly text: string }) {
  return text.split('`').map((piece, index) => (index % 2 ? <InlineCode key={index} text={piece} /> : piece));
}
