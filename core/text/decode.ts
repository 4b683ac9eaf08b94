type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

interface DecodedText {
  /** Without a byte-order mark. Line ends are as saved. */
  readonly text: string;
  readonly encoding: Encoding;
}

/** Enough bytes to tell UTF-16 from an encoding of single bytes. */
const SAMPLE_BYTES = 4096;

/** Windows-1252's characters for 0x80 to 0x9F. Some versions of Node decode that encoding as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Reads a text file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. */
export function decodeText(content: Uint8Array | ArrayBuffer): DecodedText {
  const bytes = content instanceof Uint8Array ? content : new Uint8Array(content);
  const known = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (known) return { text: withoutBom(new TextDecoder(known).decode(bytes)), encoding: known };
  const text = new TextDecoder('utf-8').decode(bytes);
  return isMostlyUtf8(text)
    ? { text, encoding: 'utf-8' }
    : { text: decodeWindows1252(bytes), encoding: 'windows-1252' };
}

/** Whether decoded content is no text in any of the encodings above: an archive, a class file, UTF-32. */
export function looksBinary(text: string): boolean {
  return text.slice(0, SAMPLE_BYTES).includes('\0');
}

export function withoutBom(text: string): string {
  return text.replace(/^\uFEFF+/, '');
}

function markedEncoding([first, second, third]: Uint8Array): Encoding | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return undefined;
}

/** In UTF-16 each ASCII character has a zero byte, always on the same side; other text has no zero bytes at all. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (even + odd < sample.length / 50) return undefined;
  if (odd > even * 4) return 'utf-16le';
  return even > odd * 4 ? 'utf-16be' : undefined;
}

/** Other encodings hardly ever form a UTF-8 sequence, so a stray byte among good ones costs only its own character. */
function isMostlyUtf8(decoded: string): boolean {
  if (!decoded.includes('\uFFFD')) return true;
  const beyondAscii = decoded.replace(/\p{ASCII}+/gu, '');
  return beyondAscii.replaceAll('\uFFFD', '').length * 2 >= beyondAscii.length;
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}
