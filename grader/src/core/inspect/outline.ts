import {
  isImportDeclaration,
  isImportSpecifier,
  isStringLiteral,
  isTypeAliasDeclaration,
  type Node,
  type SourceFile,
} from 'typescript/ast'
import { clip } from '../base/words.ts'
import type { Shape, Span } from '../model/program.ts'
import { ASSERTION, argumentsOf, findSites, type Site } from './case-sites.ts'
import { ANSWER_MODULE, contains, dependencyFinder, type Needs } from './dependencies.ts'
import { declaredNames, descendants, spanOf } from './syntax.ts'
import { oneLine } from './tokens.ts'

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
  /** A fixed `expected`, once an answer has needed it. */
  expectedShape?: Shape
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
  /** The top-level statement that it stands in. */
  statement: Span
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

/** For cases that do not have a module to themselves. */
export interface OutlineOptions {
  /** The answer's names that the cases can use without importing them. */
  answerNames?: readonly string[]
  /** Where the cases begin, in a file that has the answer first. */
  from?: number
  /** The parts of the answer that come after that. */
  except?: readonly Span[]
}

type NeedsOf = (root: Node) => Needs

/** The cases of a file, and what each one depends on. */
export function outlineOf(source: SourceFile, { answerNames = [], from = 0, except = [] }: OutlineOptions): Outline {
  const own = source.statements.filter(({ end }) => end > from && !except.some((span) => span.end === end))
  const nodes = own.flatMap(descendants)
  const ofAnswer = own
    .filter(isImportDeclaration)
    .filter(({ moduleSpecifier }) => isStringLiteral(moduleSpecifier) && ANSWER_MODULE.test(moduleSpecifier.text))
  const statements = own.filter((node) => !isImportDeclaration(node))
  const needsOf = dependencyFinder(statements, nodes, [...answerNames, ...ofAnswer.flatMap(declaredNames)])

  const sites = findSites(source, statements, nodes)
  const others = statements.filter((node) => !sites.some(({ span }) => contains(node, span.end)))
  const needed = new Set([...sites.map(({ code }) => code), ...others].flatMap((node) => needsOf(node).statements))
  const fixtures = new Map<Node, Fixture>()
  for (const node of others) {
    const { usesAnswer } = needsOf(node)
    // A statement that uses the answer, and that nothing else needs, can only be there as a case.
    if (usesAnswer && !needed.has(node)) sites.push({ name: undefined, span: spanOf(node), code: node })
    else fixtures.set(node, { ...spanOf(node), text: oneLine(node.getText()), usesAnswer })
  }

  const caseAt = (site: Site): CaseOutline => {
    const needs = needsOf(site.code)
    // Inside a block, a line can reach the answer through the block's own names.
    const statement = statements.find((node) => contains(node, site.code.end)) ?? site.code
    return {
      ...site.span,
      ...formOf(site, needsOf),
      fixtures: needs.statements.flatMap((node) => fixtures.get(node) ?? []),
      usesAnswer: needs.usesAnswer || (!isTypeAliasDeclaration(statement) && needsOf(statement).usesAnswer),
      statement: spanOf(statement),
    }
  }
  const specifiers = ofAnswer.flatMap(descendants).filter(isImportSpecifier)
  return {
    cases: sites.sort((a, b) => a.span.start - b.span.start).map(caseAt),
    fixtures: [...fixtures.values()],
    answerImports: ofAnswer.map(spanOf),
    exports: specifiers.map(({ propertyName, name }) => (propertyName ?? name).text),
  }
}

function formOf(site: Site, needsOf: NeedsOf): Omit<CaseOutline, keyof Span | 'statement' | 'fixtures' | 'usesAnswer'> {
  const { name, code, directive, assertions = [] } = site
  const claims = directive ? [] : [code, ...assertions].flatMap((node) => argumentsOf(node, ASSERTION).slice(0, 1))
  const comparisons = claims.flatMap((claim) => comparisonIn(claim, needsOf))
  const whole = claims[0]?.parent === code ? comparisons[0] : undefined
  return {
    name: name ?? clip(oneLine(code.getText()), 300),
    isNamed: name !== undefined,
    kind: directive ? 'refusal' : whole ? 'equal' : 'compiles',
    expression: whole?.expression ?? oneLine(code.getText()),
    comparisons,
    isLoose: claims.some((claim) => argumentsOf(claim, /^(Equal|NotEqual|Exactly)$/).length === 0),
    ...(directive ? { directive } : {}),
  }
}

function comparisonIn(claim: Node, needsOf: NeedsOf): Comparison[] {
  const [first, second] = argumentsOf(claim, /^(Equal|Exactly|Alike)$/)
  if (!first || !second || argumentsOf(claim.parent, /False$/).length > 0) return []
  const [inFirst, inSecond] = [needsOf(first).usesAnswer, needsOf(second).usesAnswer]
  const [actual, expected] = inSecond && !inFirst ? [second, first] : [first, second]
  const subject = argumentsOf(actual, /^Debug(Deep)?$/)[0] ?? actual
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
