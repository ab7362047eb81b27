import {
  isConditionalTypeNode,
  isInterfaceDeclaration,
  isIntersectionTypeNode,
  isLiteralTypeNode,
  isTemplateLiteralTypeNode,
  isTypeAliasDeclaration,
  isTypeLiteralNode,
  isUnionTypeNode,
  type Node,
  SyntaxKind,
  type TypeAliasDeclaration,
} from 'typescript/ast'
import { listOf, quote } from '../../../base/words.ts'
import { insertion } from '../../../inspect/changes.ts'
import { descendants, spanOf } from '../../../inspect/syntax.ts'
import { aliasAround, bare, roleOf, typeParametersOf } from '../../../inspect/type-syntax.ts'
import type { SlipName } from '../slips.ts'
import { type Clues, type Edit, replacing, wrapping } from './edit.ts'
import { isMatchedAgainst } from './patterns.ts'

const MAX_CHARACTERS = 8
const MARK = /[ ._/-]/

/** Types that are often listed together. */
const FAMILIES: [written: RegExp, members: string[]][] = [
  [/^(string|number|symbol|boolean)$/, ['string', 'number', 'symbol', 'boolean', 'bigint']],
  [/^(null|undefined)$/, ['null', 'undefined']],
  [/^(Function|Date|RegExp|\(.*=>.*)$/s, ['Date', 'Function', 'readonly unknown[]']],
]

/** Adds a member to a union, or to a type that could be one. */
export function memberEdits(node: Node, clues: Clues): Edit[] {
  const { parent } = node
  if (isUnionTypeNode(parent)) return []
  const members = isUnionTypeNode(node) ? [...node.types] : [node]
  const written = members.map((one) => one.getText())
  const adding = (member: string): Edit => ({
    ...wrapping('missing-member', node, '((', `) | ${member})`),
    topic: `\`${member}\``,
  })
  const hasText = members.some((one) => isLiteralTypeNode(one) && /^['"`](\\?.|\\u\w{4})['"`]$/.test(one.getText()))
  if (hasText && isMatchedAgainst(node)) {
    const fresh = charactersIn(clues).filter((char) => !written.includes(quote(char)))
    const all =
      fresh.length > 1
        ? [{ ...adding(fresh.map(quote).join(' | ')), topic: 'some of the characters of the input' }]
        : []
    return [...fresh.map((char) => adding(quote(char))), ...all]
  }
  const isListed =
    isUnionTypeNode(node) || isIntersectionTypeNode(parent) || roleOf(node) === 'pattern' || isMatchedAgainst(node)
  if (!isListed || !(isUnionTypeNode(node) || node.kind !== SyntaxKind.Identifier)) return []
  if (isLiteralTypeNode(parent) || (isTemplateLiteralTypeNode(parent.parent) && !isUnionTypeNode(node))) return []
  const family = FAMILIES.filter(([pattern]) => written.some((one) => pattern.test(one))).flatMap(([, all]) => all)
  return family.filter((member) => !written.includes(member)).map(adding)
}

/** Repeats a test of a text for another separator. */
export function separatorEdits(node: Node, clues: Clues): Edit[] {
  if (!isConditionalTypeNode(node)) return []
  const { checkType, extendsType, trueType, falseType } = node
  const pattern = extendsType.getText()
  const separator = /(?<=[}`])([^\w`${}\\]|_)(?=\$\{|`)/
  const written = descendants(extendsType).some(isTemplateLiteralTypeNode) ? separator.exec(pattern)?.[1] : undefined
  if (!written) return []
  const testFor = (char: string): string => {
    const other = pattern.replace(separator, () => quote(char).slice(1, -1))
    return `${checkType.getText()} extends ${other} ? ${trueType.getText()} : `
  }
  const adding = (chars: string[]): Edit => ({
    ...wrapping('missing-member', falseType, chars.map(testFor).join(''), '', extendsType),
    topic: listOf(
      chars.map((char) => `\`${quote(char)}\``),
      'or',
    ),
  })
  const fresh = charactersIn(clues).filter((char) => char !== written && !'`$\\'.includes(char))
  const blanks = fresh.filter((char) => /\s/.test(char))
  // A second test after this one misses a separator that comes before this one's, as in `'a-b_c'`.
  const alias = aliasAround(node)
  const isOnInput = alias && bare(alias.type) === node && typeParametersOf(alias)[0]?.name.text === checkType.getText()
  const replaced = fresh.flatMap((char) =>
    isOnInput && MARK.test(char)
      ? { ...replacingMark('missing-member', alias, char, written, extendsType), topic: `\`${quote(char)}\`` }
      : [],
  )
  return [...fresh.map((char) => adding([char])), ...replaced, ...(blanks.length > 1 ? [adding(blanks)] : [])]
}

/** Treats a mark in the input as the one that an alias writes between words, where it goes a character at a time. */
export function markEdits(node: Node, clues: Clues): Edit[] {
  if (!isTypeAliasDeclaration(node)) return []
  const body = bare(node.type)
  if (!isConditionalTypeNode(body) || !/^`\$\{infer [^}]+\}\$\{infer [^}]+\}`$/.test(body.extendsType.getText()))
    return []
  const written = /[}`']([-_])(?:\$\{|')/.exec(body.trueType.getText())?.[1]
  return charactersIn(clues).flatMap((char) =>
    written && char !== written && MARK.test(char)
      ? { ...replacingMark('unseen-mark', node, char, written, body.extendsType), topic: `\`${quote(char)}\`` }
      : [],
  )
}

/** Makes an alias first turn each `mark` in its text into the `known` one. */
function replacingMark(slip: SlipName, alias: TypeAliasDeclaration, mark: string, known: string, at: Node): Edit {
  const [text, ...others] = typeParametersOf(alias).map(({ name }) => name.text)
  const around = (char: string, infer = ''): string => `\`\${${infer}$A}${char}\${${infer}$B}\``
  const again = `${alias.name.text}<${[around(known), ...others].join(', ')}>`
  return wrapping(slip, alias.type, `${text} extends ${around(mark, 'infer ')} ? ${again} : `, '', at)
}

/** Adds the letters of the cases to a table that gives each letter its other case. */
export function tableEdits(node: Node, { inputs }: Clues): Edit[] {
  if (!isTypeLiteralNode(node) && !isInterfaceDeclaration(node)) return []
  const [first] = node.members
  const rows = node.members.map(
    (row) => /^['"]?(\p{L})['"]?\s*:\s*['"](\p{L})['"]/u.exec(row.getText())?.slice(1) ?? [],
  )
  const isRaising = rows.every(([from, to]) => to && from?.toUpperCase() === to)
  if (!first || !(isRaising || rows.every(([from, to]) => to && from?.toLowerCase() === to))) return []
  const other = (letter: string): string => (isRaising ? letter.toUpperCase() : letter.toLowerCase())
  const missing = [...new Set(inputs)].filter(
    (letter) => other(letter) !== letter && !rows.some(([from]) => from === letter),
  )
  const added = missing.map((letter) => `${quote(letter)}: ${quote(other(letter))}; `).join('')
  const named = (isInterfaceDeclaration(node) ? node : (node.parent as { name?: Node })).name ?? node
  const topic = 'every letter of the input'
  return added
    ? [{ slip: 'missing-member', at: spanOf(named), changes: [insertion(first.getStart(), added)], topic }]
    : []
}

/** In an intersection these drop what does not fit them, where an object type adds to the other side. */
const FILTER = /^\(?(string|number|symbol|boolean|bigint|object|PropertyKey|keyof)\b|^\{\}$|\[\]$/

/** Takes a member out of a union or an intersection. */
export function extraMemberEdits(node: Node): Edit[] {
  if (!isUnionTypeNode(node) && !isIntersectionTypeNode(node)) return []
  const members = [...node.types]
  const [whole, joiner] = isUnionTypeNode(node) ? ['union', ' | '] : ['intersection', ' & ']
  // Two tests that are joined by `&` are an "and", and neither filters the other.
  if (whole === 'intersection' && members.map(bare).some(isConditionalTypeNode)) return []
  return members.map((member): Edit => {
    const rest = members.filter((one) => one !== member).map((one) => one.getText())
    const edit = replacing('extra-member', node, rest.join(joiner), member)
    if (whole === 'union' || !FILTER.test(member.getText())) return { ...edit, topic: whole }
    return { ...edit, slip: 'narrows', topic: rest.some((one) => one.startsWith('keyof ')) ? 'keys' : '' }
  })
}

/** The characters in the cases' strings, with blanks and punctuation first. */
function charactersIn({ inputs }: Clues): string[] {
  const texts = [...inputs.matchAll(/'((?:\\.|[^'\\\n])*)'|"((?:\\.|[^"\\\n])*)"/g)].map(
    ([, one, other]) => one ?? other ?? '',
  )
  const escapes: Record<string, string> = { n: '\n', t: '\t', r: '\r' }
  const chars = [...new Set(texts.join('').replace(/\\(.)/g, (_, char) => escapes[char] ?? char))]
  const marks = chars.filter((char) => /[^\p{L}\p{N}]/u.test(char))
  return (marks.length > 0 ? marks : chars).slice(0, MAX_CHARACTERS)
}
