import {
  isImportDeclaration,
  isImportSpecifier,
  isStringLiteral,
  isTypeAliasDeclaration,
  type Node,
  type SourceFile,
} from 'typescript/ast'
import { clip } from '../base/words.ts'
import { ASSERTION, argumentsOf, findSites, type Site } from './case-sites.ts'
import { declaredNames, descendants, mentionedNames, spanOf } from './syntax.ts'
import { oneLine } from './tokens.ts'
import type { Span } from './types.ts'

/** A top-level statement that is not a case. */
export interface Fixture extends Span {
  text: string
  usesAnswer: boolean
}

/** One `Expect<Equal<…>>`. */
export interface Comparison {
  /** Where the compiler reports that it does not hold. */
  start: number
  expression: string
  actual: Span
  /** `actual`, without a `Debug<>` around it. */
  subject: Span
  expected: Span
  /** Whether `expected` is the same for every answer. */
  isExpectedFixed: boolean
}

export interface CaseOutline extends Span {
  /** Its source text, if it has no name of its own. */
  name: string
  isNamed: boolean
  /** `equal` compares two types, `refusal` must not compile, and `compiles` must. */
  kind: 'equal' | 'refusal' | 'compiles'
  /** The code under test: for `equal`, the answer's side. */
  expression: string
  comparisons: Comparison[]
  /** Where its `@ts-expect-error` comment is. */
  directive?: Span
  /** The fixtures that it depends on, in source order. */
  fixtures: Fixture[]
  usesAnswer: boolean
  /** An `Expect` of something other than `Equal` or `NotEqual`, which `any` and `never` satisfy. */
  isLoose: boolean
}

export interface Outline {
  cases: CaseOutline[]
  fixtures: Fixture[]
  /** The imports of the answer, and the names that they take. */
  answerImports: Span[]
  exports: string[]
}

const ANSWER_MODULE = /^\.\/template(\.[jt]s)?$/
const INLINE_IMPORT = /import\(['"]\.\/template/

/** The cases of a file, and what each one depends on. */
export function outlineOf(source: SourceFile, globalNames: readonly string[]): Outline {
  const imports = source.statements.filter(isImportDeclaration)
  const ofAnswer = imports.filter(({ moduleSpecifier: from }) => isStringLiteral(from) && ANSWER_MODULE.test(from.text))
  const specifiers = ofAnswer.flatMap(descendants).filter(isImportSpecifier)
  const answerNames = new Set([...globalNames, ...ofAnswer.flatMap(declaredNames)])

  const statements = source.statements
    .filter((node) => !isImportDeclaration(node))
    .map((node) => ({ node, names: declaredNames(node), mentions: mentionedNames(node) }))

  /** The other statements that a piece of code needs, and whether they or it use the answer. */
  const needsOf = (root: Node): { needed: Node[]; usesAnswer: boolean } => {
    const names = new Set(mentionedNames(root))
    const needed = new Set<Node>()
    for (const name of names) {
      for (const { node, mentions } of statements.filter((statement) => statement.names.includes(name))) {
        if (contains(node, root.end)) continue
        needed.add(node)
        for (const further of mentions) names.add(further)
      }
    }
    const usesAnswer =
      [...names].some((name) => answerNames.has(name)) ||
      [root, ...needed].some((node) => INLINE_IMPORT.test(node.getText()))
    return { needed: [...needed].sort((a, b) => a.pos - b.pos), usesAnswer }
  }

  const sites = findSites(source)
  const others = statements
    .map(({ node }) => node)
    .filter((node) => !sites.some(({ span }) => contains(node, span.end)))
  const fixtures = new Map<Node, Fixture>(
    others.map((node) => [
      node,
      { ...spanOf(node), text: oneLine(node.getText()), usesAnswer: needsOf(node).usesAnswer },
    ]),
  )
  // A statement that uses the answer, and that nothing else needs, can only be there as a case.
  const needed = new Set([...sites.map(({ code }) => code), ...others].flatMap((node) => needsOf(node).needed))
  for (const node of others.filter((one) => fixtures.get(one)?.usesAnswer && !needed.has(one))) {
    sites.push({ name: undefined, span: spanOf(node), code: node })
    fixtures.delete(node)
  }

  const caseAt = ({ name, span, code, directive, assertions = [] }: Site): CaseOutline => {
    const text = oneLine(code.getText())
    const needs = needsOf(code)
    const common = {
      ...span,
      name: name ?? clip(text, 300),
      isNamed: name !== undefined,
      expression: text,
      fixtures: needs.needed.flatMap((node) => fixtures.get(node) ?? []),
      // Inside a block, a line can reach the answer through the block's own names.
      usesAnswer:
        needs.usesAnswer || statements.some(({ node }) => isBlockAround(node, code) && needsOf(node).usesAnswer),
    }
    if (directive) return { ...common, kind: 'refusal', directive, comparisons: [], isLoose: false }

    const claims = [code, ...assertions].flatMap((node) => argumentsOf(node, ASSERTION).slice(0, 1))
    const isLoose = claims.some((claim) => argumentsOf(claim, /^(Not)?Equal$/).length === 0)
    const comparisons = claims.flatMap(comparisonIn)
    const whole = claims[0]?.parent === code ? comparisons[0] : undefined
    return {
      ...common,
      kind: whole ? 'equal' : 'compiles',
      expression: whole?.expression ?? text,
      comparisons,
      isLoose,
    }
  }

  const comparisonIn = (claim: Node): Comparison[] => {
    const [first, second] = argumentsOf(claim, /^(Equal|Alike)$/)
    if (!first || !second || argumentsOf(claim.parent, /False$/).length > 0) return []
    const [inFirst, inSecond] = [needsOf(first).usesAnswer, needsOf(second).usesAnswer]
    const [actual, expected] = inSecond && !inFirst ? [second, first] : [first, second]
    const subject = argumentsOf(actual, /^Debug$/)[0] ?? actual
    return [
      {
        start: claim.getStart(),
        expression: oneLine(subject.getText()),
        actual: spanOf(actual),
        subject: spanOf(subject),
        expected: spanOf(expected),
        isExpectedFixed: inFirst !== inSecond,
      },
    ]
  }

  return {
    cases: sites.sort((a, b) => a.span.start - b.span.start).map(caseAt),
    fixtures: [...fixtures.values()],
    answerImports: ofAnswer.map(spanOf),
    exports: specifiers.map(({ propertyName, name }) => (propertyName ?? name).text),
  }
}

/** Whether something that ends at `end` lies in the node. */
function contains(node: Node, end: number): boolean {
  return node.pos < end && end <= node.end
}

function isBlockAround(statement: Node, code: Node): boolean {
  return !isTypeAliasDeclaration(statement) && contains(statement, code.end)
}
