import { describe, expect, it } from 'vitest';
import { decodeText, looksBinary } from './decode.ts';

const TEXT = 'naïve;€5\r\n“quoted”';
const littleEndian = (text) => Buffer.from(text, 'utf16le');
const bigEndian = (text) => littleEndian(text).swap16();

describe('decodeText', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT), 'utf-8'],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`), 'utf-8'],
    ['UTF-8 with two marks', Buffer.from(`\uFEFF\uFEFF${TEXT}`), 'utf-8'],
    ['UTF-16 LE with a mark', littleEndian(`\uFEFF${TEXT}`), 'utf-16le'],
    ['UTF-16 BE with a mark', bigEndian(`\uFEFF${TEXT}`), 'utf-16be'],
    ['UTF-16 LE', littleEndian(TEXT), 'utf-16le'],
    ['UTF-16 BE', bigEndian(TEXT), 'utf-16be'],
    ['Windows-1252', Buffer.from('na\xefve;\x805\r\n\x93quoted\x94', 'latin1'), 'windows-1252'],
  ])('reads %s', (_, bytes, encoding) => {
    expect(decodeText(bytes)).toEqual({ text: TEXT, encoding });
  });

  it('loses only the stray byte of a UTF-8 file', () => {
    expect(decodeText(Buffer.concat([Buffer.from(TEXT), Buffer.of(0xe9)])).text).toBe(`${TEXT}\uFFFD`);
  });

  it('reads an empty file', () => {
    expect(decodeText(new ArrayBuffer(0)).text).toBe('');
  });

  it('tells binary content from text', () => {
    expect(looksBinary(decodeText(Uint8Array.of(0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 0x41)).text)).toBe(true);
    expect(looksBinary(TEXT)).toBe(false);
  });
});
