// Two answers can fail alike for different reasons. Advice speaks of its mistake's code, so the answer must have that code.
import {
  type ConditionalTypeNode,
  isArrayTypeNode,
  isConditionalTypeNode,
  isInferTypeNode,
  isMappedTypeNode,
  isTupleTypeNode,
  isTypeOperatorNode,
  isTypeParameterDeclaration,
  isTypeReferenceNode,
  type Node,
  type SourceFile,
} from 'typescript/ast'
import { declaredNames, descendants } from '../../inspect/syntax.ts'
import { tokensOf } from '../../inspect/tokens.ts'
import { bare, isVariable, roleOf } from '../../inspect/type-syntax.ts'
import { verdictOf } from '../verdicts.ts'

/** The keywords that say what code does. With the built-ins' names, they are the same however a learner names things. */
const TELLING = /^([A-Z]\w+|keyof|object|never|undefined|null|length)$/
/** These have another spelling with no word in it. */
const SPELT_OTHERWISE = /^(Array|ReadonlyArray|Readonly|Function|PropertyKey)$/

const VOUCHES = /\b(right|correct|correctly|works?)\b/

/** The words that an answer needs for a mistake's advice to be true of it. */
export interface Marks {
  /** Those that the advice quotes from the mistake, and the constructs that it names. */
  quoted: string[]
  /** Those in the mistake's tests. */
  tested: string[]
  /** Whether the advice says that the rest is right, as in "The right keys come out, but…". */
  vouches: boolean
}

/** What advice calls a piece of syntax. */
const CONSTRUCTS: [name: string, spoken: RegExp, is: (node: Node) => boolean][] = [
  ['a conditional', /\b(the|this|that) (pattern|test|branch)\b/i, isConditionalTypeNode],
  ['a mapped type', /\bmapped type\b/, isMappedTypeNode],
  ['a mutable pattern', /\bmutable (tuple )?pattern\b/, (node) => isMutableList(node) && roleOf(node) === 'pattern'],
  ['a bare test', /\bdistributes\b/, (node) => isConditionalTypeNode(node) && isVariable(bare(node.checkType))],
  ['a whole test', /\bas a whole\b/, isWholeTest],
  ['a plain test', /`extends` alone/, isPlainTest],
]

/** A test that compares two types itself, and neither reads another test's answer nor only names its type. */
function isPlainTest(node: Node): node is ConditionalTypeNode {
  return isConditionalTypeNode(node) && !verdictOf(node) && !isInferTypeNode(bare(node.extendsType))
}

/** A test that does not split its value, where no helper is asked about that value either. */
function isWholeTest(node: Node): boolean {
  if (!isPlainTest(node) || isVariable(bare(node.checkType))) return false
  const asked = descendants(node).flatMap((one) => verdictOf(one) ?? [])
  return !asked.some((verdict) => verdict.getText().includes(`<${node.checkType.getText()}>`))
}

function isMutableList(node: Node): boolean {
  if (isTypeReferenceNode(node)) return node.typeName.getText() === 'Array'
  return (isArrayTypeNode(node) || isTupleTypeNode(node)) && !isTypeOperatorNode(node.parent)
}

/** An answer's words, and the names of its constructs. */
export function featuresOf(source: SourceFile): Set<string> {
  const nodes = descendants(source)
  return new Set([...wordsIn(source.text), ...CONSTRUCTS.flatMap(([name, , is]) => (nodes.some(is) ? name : []))])
}

function wordsIn(code: string): string[] {
  return tokensOf(code).flatMap(({ text }) => text.match(/\w+/g) ?? [])
}

export function marksOf(source: SourceFile, advice: string): Marks {
  const nodes = descendants(source)
  const own = new Set([
    ...source.statements.flatMap(declaredNames),
    ...nodes.filter(isTypeParameterDeclaration).map(({ name }) => name.text),
  ])
  const written = new Set(wordsIn(source.text))
  const tellingIn = (code: string): string[] =>
    wordsIn(code).filter(
      (word) => TELLING.test(word) && !SPELT_OTHERWISE.test(word) && written.has(word) && !own.has(word),
    )
  // A lone keyword, as in "the result is `never`", names a type and not a piece of code.
  const quotes = [...advice.matchAll(/`([^`]+)`/g)].flatMap(([, code = '']) => (/^[a-z]+$/.test(code) ? [] : code))
  const tests = nodes.filter(isConditionalTypeNode).flatMap(({ checkType, extendsType }) => [checkType, extendsType])
  return {
    quoted: [
      ...quotes.flatMap(tellingIn),
      ...CONSTRUCTS.flatMap(([name, spoken, is]) => (spoken.test(advice) && nodes.some(is) ? name : [])),
    ],
    tested: tests.flatMap((test) => tellingIn(test.getText())),
    vouches: VOUCHES.test(advice),
  }
}

/**
 * Whether the answer has the code that the advice is about. If it also fails where the mistake does not, the failures
 * prove less, and it must have the tests that set the mistake apart from the `others` too.
 */
export function resembles(
  words: ReadonlySet<string>,
  marks: Marks,
  others: readonly Marks[],
  isWhole: boolean,
): boolean {
  const isRare = (word: string): boolean =>
    others.filter(({ tested }) => tested.includes(word)).length * 2 < others.length
  return [...marks.quoted, ...(isWhole ? [] : marks.tested.filter(isRare))].every((word) => words.has(word))
}
