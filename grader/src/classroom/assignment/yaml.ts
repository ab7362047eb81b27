import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml'
import { decodeText } from '../../core/base/decode.ts'
import { errorMessage, TypedrillError } from '../../core/base/errors.ts'

/** A value in a YAML file. Each reader stops with the file, the line and `problem` when the value is of another kind. */
export interface Field {
  /** Nothing follows the colon. */
  isEmpty: boolean
  fail(problem: string): never
  text(problem: string): string
  /** A list, or one line of names with commas between them. */
  items(problem: string): Field[]
  pairs(problem: string): [key: Field, value: Field][]
}

/** Reads YAML with every scalar kept as text, so that a title of `3.10` or an id of `null` means what was typed. */
export function readYaml(path: string): Field {
  const lineCounter = new LineCounter()
  const document: Document = parseDocument(tidied(textOf(path)), {
    lineCounter,
    schema: 'failsafe',
    prettyErrors: false,
  })
  const failAt = (offset: number, problem: string): never => {
    throw new TypedrillError(`${path}, line ${Math.max(1, lineCounter.linePos(offset).line)}: ${problem}`)
  }
  const [error] = document.errors
  if (error) failAt(error.pos[0], SYNTAX_SLIPS[error.code] ?? `this is not valid YAML. ${error.message}.`)

  const fieldOf = (source: unknown, fallbackOffset: number): Field => {
    const offset = (isNode(source) ? source.range?.[0] : undefined) ?? fallbackOffset
    const node = isAlias(source) ? source.resolve(document) : source
    const scalar = isScalar(node) ? String(node.value ?? '') : typeof node === 'string' ? node : undefined
    const fail = (problem: string): never => failAt(offset, problem)
    const text = (problem: string): string => scalar?.trim().replace(/^[“‘](.*)[”’]$/, '$1') ?? fail(problem)
    return {
      isEmpty: node === null || scalar?.trim() === '',
      fail,
      text,
      items: (problem) => (isSeq(node) ? node.items : text(problem).split(',')).map((item) => fieldOf(item, offset)),
      pairs: (problem) =>
        isMap(node)
          ? node.items.map(({ key, value }) => [fieldOf(key, offset), fieldOf(value, offset)])
          : fail(problem),
    }
  }
  return fieldOf(document.contents, 0)
}

const SYNTAX_SLIPS: Record<string, string> = {
  DUPLICATE_KEY: 'this name is given twice. Keep one.',
  BLOCK_AS_IMPLICIT_KEY: 'check the indentation here, and put text that has a colon in it between "double quotes".',
  MULTIPLE_DOCS: 'a second document starts here. Keep one assignment in a file.',
}

function textOf(path: string): string {
  let bytes: Buffer
  try {
    bytes = readFileSync(path)
  } catch (error) {
    throw new TypedrillError(`Cannot read the assignment ${path}: ${errorMessage(error)}.`)
  }
  const decoded = decodeText(bytes)
  if ('binary' in decoded) throw new TypedrillError(`${path} is ${decoded.binary}. Save the assignment as plain text.`)
  // Western text has few accents in a row. Any other legacy code page would be misread, and the title garbled.
  const lines = isUtf8(bytes) || bytes.includes(0) ? [] : bytes.toString('latin1').split('\n')
  const at = lines.findIndex((line) => /^[^#]*[\x80-\xff]{3}/.test(line) && !isUtf8(Buffer.from(line, 'latin1')))
  if (at >= 0) throw new TypedrillError(`${path}, line ${at + 1}: the encoding is not known. Save the file as UTF-8.`)
  return decoded.text
}

/** YAML refuses what an editor or a paste from a web page leaves behind: tabs as indentation, odd spaces and code fences. */
function tidied(text: string): string {
  return text
    .replace(/^```\w*[^\S\n]*$/gm, '')
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[\u00a0\u202f]/g, ' ')
    .replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', '  '))
}
