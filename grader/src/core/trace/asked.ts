import { isTypeAliasDeclaration } from 'typescript/ast'
import { TypedrillError } from '../base/errors.ts'
import { clip } from '../base/words.ts'
import type { OpenProgram } from '../inspect/program.ts'
import { oneLine } from '../inspect/tokens.ts'
import { statementsBehind } from '../inspect/type-syntax.ts'
import { isSyntaxError, isTooDeep } from '../model/diagnostic-codes.ts'
import type { Subject } from './tracer.ts'

const ASKED = '$Asked'
const OPENING = `type ${ASKED} = `

function declarationOf(type: string): string {
  return OPENING + type.replace(/[\s;]+$/, '')
}

/** A file's text with a type at its end, where all of its names are in reach. */
export function withAsked(text: string, type: string): string {
  return `${text}\n;${declarationOf(type)}\n`
}

export async function subjectAsked(program: OpenProgram, file: string, text: string): Promise<Subject> {
  const source = await program.source(file)
  const asked = source.statements.filter(isTypeAliasDeclaration).find(({ name }) => name.text === ASKED)
  const start = source.text.lastIndexOf(OPENING)
  const end = start + declarationOf(text).length
  const errors = (await program.errorsIn(file)).filter(
    (one) => one.start >= start + OPENING.length - 1 && (one.start < end || isSyntaxError(one)),
  )
  const problem = errors.find((one) => !isTooDeep(one))?.message.split('\n', 1)[0]
  if (problem || !asked || asked.end < end) {
    throw new TypedrillError(`Cannot trace \`${clip(oneLine(text), 100)}\`: ${problem ?? 'It must be one type.'}`)
  }
  return {
    expression: oneLine(asked.type.getText()),
    type: asked.type,
    code: statementsBehind(source.statements, [ASKED]),
    actual: await program.shapeOf(asked.type),
    isEndless: errors.length > 0,
  }
}
