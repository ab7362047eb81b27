// Excel saves "CSV" in the machine's own code page, and the file does not say which.
import { isUtf8 } from 'node:buffer'
import { decodeExactly } from '../../../core/base/decode.ts'
import { clip } from '../../../core/base/words.ts'
import { HEADING_WORDS } from '../headings.ts'
import { wordsOf } from '../match/names.ts'

interface CodePage {
  label: string
  name: string
  /** The two-byte codes of the characters in everyday use, as ranges. */
  everyday?: [from: number, to: number][]
}

/** Of equally good readings, the first is taken. Korean is before Chinese, as which it also reads well. */
const CODE_PAGES: CodePage[] = [
  { label: 'Western', name: 'windows-1252' },
  { label: 'Central European', name: 'windows-1250' },
  { label: 'Cyrillic', name: 'windows-1251' },
  {
    label: 'Japanese',
    name: 'cp932',
    everyday: [
      [0x8140, 0x8396],
      [0x889f, 0x9872],
    ],
  },
  { label: 'Korean', name: 'cp949', everyday: [[0xb0a1, 0xc8fe]] },
  { label: 'Simplified Chinese', name: 'gb18030', everyday: [[0xb0a1, 0xd7f9]] },
  { label: 'Traditional Chinese', name: 'cp950', everyday: [[0xa440, 0xc67e]] },
  { label: 'Mac Western', name: 'macintosh' },
  { label: 'Mac Central European', name: 'maccenteuro' },
  { label: 'Mac Cyrillic', name: 'maccyrillic' },
]

/** What no word has when it is read rightly. */
const GARBLED = [
  /[^\p{L}\p{M}]/u,
  /\p{sc=Latin}[^\p{sc=Latin}\p{M}]|[^\p{sc=Latin}\p{M}]\p{sc=Latin}/u,
  /\p{sc=Han}[\p{sc=Hangul}ｦ-ﾟ]|[\p{sc=Hangul}ｦ-ﾟ]\p{sc=Han}/u,
  /\p{Ll}[^\P{Lu}A-Z]|[^\P{Ll}a-z]\p{Lu}|^\p{Lu}{2,}\p{Ll}/u,
  /[À-ɏ]{4}|^[À-ɏ]{2,}$/,
]
const CTRL_Z = 26
const BETWEEN_WORDS = /[\0-@[-`{-\x7f\s’‘“”–—…€·・、。，（）]+/

/** The text of a table. A legacy code page is told by which reading has the `names` in it, and looks like words. */
export async function decodeTable(
  bytes: Buffer,
  names: readonly string[],
): Promise<{ text: string; doubt?: string } | { binary: string }> {
  const western = decodeExactly(bytes)
  const isControl = (byte: number): boolean => byte < 32 && ![9, 10, 13, CTRL_Z].includes(byte)
  const isNoCodePage = bytes.some(isControl) || /^(fffe|feff)/.test(bytes.toString('hex', 0, 2))
  if (isUtf8(bytes) || isNoCodePage) return western

  const { default: iconv } = await import('iconv-lite')
  const readings = CODE_PAGES.map(({ label, name, everyday }, at) => {
    // The first keeps any lines that are UTF-8, as when a row was added in another editor.
    const text = at === 0 && 'text' in western ? western.text : iconv.decode(bytes, name).replace('\x1a', '')
    const isRare = (char: string): boolean => {
      const [high = 0, low = 0] = iconv.encode(char, name)
      const code = high * 256 + low
      return !everyday?.some(([from, to]) => code >= from && code <= to && (low >= 0xa1 || from % 256 < 0xa1))
    }
    const words = [...new Set(text.split(BETWEEN_WORDS).filter((word) => /[^ -~]/.test(word)))]
    const garbled = words.filter((word) => GARBLED.some((pattern) => pattern.test(word))).length
    const rare = everyday ? words.filter((word) => [...word].some(isRare)).length : 0
    const found = countIn(text, [...names, ...HEADING_WORDS])
    return { label, text, words, garbled, score: 2 * found - 3 * garbled - rare }
  }).sort((a, b) => b.score - a.score)

  const [best] = readings as [(typeof readings)[number]]
  const rival = readings.find(({ text, score }) => text !== best.text && score === best.score)
  if (!rival && best.garbled * 4 <= best.words.length) return { text: best.text }
  const sample = clip(best.words.find((word) => !rival?.words.includes(word)) ?? '', 30)
  const doubt = `It was read as ${best.label}, which gives "${sample}". If that is wrong, save it as "CSV UTF-8".`
  return { text: best.text, doubt }
}

/** How many of the names are in the text. One that is there with its accents counts twice. */
export function countIn(text: string, names: readonly string[]): number {
  const accented = (some: string): string[] =>
    some
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  let found = 0
  for (const split of [wordsOf, accented]) {
    const words = split(text)
    // Canvas runs a name's words together.
    const runs = new Set(words.flatMap((_, at) => [1, 2, 3].map((length) => words.slice(at, at + length).join(''))))
    found += names.filter((name) => split(name).every((word) => runs.has(word))).length
  }
  return found
}
