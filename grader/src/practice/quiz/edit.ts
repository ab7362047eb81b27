// A drill's questions to mend and to write.
import { dirname } from 'node:path'
import { errorMessage } from '../../core/base/errors.ts'
import { normalizedTokens } from '../../core/inspect/tokens.ts'
import { traceOfEdit } from '../../core/learning/make-questions.ts'
import { type EditQuestion, eventOfEdit } from '../../core/learning/question.ts'
import { slipToMend } from '../../core/learning/wording.ts'
import type { Answer } from '../../core/model/answer.ts'
import { caseLines, feedbackOn, summaryOf } from '../../core/report/challenge-text.ts'
import { pathText } from '../../core/report/style.ts'
import { portablePath } from '../../disk/paths.ts'
import { readAnswer } from '../../submission/answer.ts'
import type { SuiteChallenge } from '../../suite/types.ts'
import { findEditor } from '../editor.ts'
import { codeLines } from '../markdown.ts'
import { taskLines } from '../pages.ts'
import { keyLines } from '../screen/fit.ts'
import { numberedCode, prose, type Quiz, traceLines } from './quiz.ts'
import { makeScratch } from './scratch.ts'

export type Outcome = 'right' | 'wrong' | 'skipped' | 'left'

const KEYS = [
  ['Enter', 'check'],
  ['e', 'edit'],
  ['t', 'task'],
  ['s', 'solution'],
  ['n', 'next'],
  ['q', 'quit'],
] as const

/** An edit that failed counts as wrong, unless a later one passes. */
export async function askToEdit(quiz: Quiz, challenge: SuiteChallenge, question: EditQuestion): Promise<Outcome> {
  const { suite, dialogue, history } = quiz
  const scratch = makeScratch(suite.root, question.id, `${question.code}\n`)
  const file = portablePath(suite.root, scratch.path)
  let isRight: boolean | undefined
  // As a listener too, so that Ctrl-C keeps a reply as well as `q` does.
  const finish = (): void => {
    if (isRight !== undefined) history.add([eventOfEdit(question, isRight)])
    scratch.tidy()
  }
  process.once('exit', finish)
  try {
    introduce(quiz, challenge, question, file)
    while (!isRight) {
      const reply = await dialogue.ask(keyLines(KEYS, dialogue.style))
      if (reply === undefined) return 'left'
      const key = reply.toLowerCase()
      if (key === 'n') return isRight === false ? 'wrong' : 'skipped'
      if (key === 's') {
        isRight = false
        await reveal(quiz, challenge, question)
        return 'wrong'
      }
      const isTyped = /^(export|type)\s/.test(reply)
      if (key === 't') dialogue.say(taskLines(challenge, dialogue.style))
      else if (key !== 'e' && key !== '' && !isTyped) {
        dialogue.say(prose('Type one of the letters below, or a whole answer on one line.', dialogue.style))
      } else if (key !== 'e' || (await edit(quiz, scratch.path))) {
        const answer = isTyped ? { file, text: reply } : { ...readAnswer(dirname(scratch.path), scratch.path), file }
        isRight = (await check(quiz, challenge, question, answer)) ?? isRight
      }
    }
    return 'right'
  } finally {
    process.off('exit', finish)
    finish()
  }
}

function introduce({ dialogue }: Quiz, challenge: SuiteChallenge, question: EditQuestion, file: string): void {
  const { style } = dialogue
  if (question.form === 'write') dialogue.say(taskLines(challenge, style))
  else {
    const [name = '', ...rest] = caseLines(question.fails, style)
    dialogue.say(numberedCode(question.code, style), [`It fails this case: ${name}`, ...rest])
  }
  const verb = question.form === 'write' ? 'Write' : 'Mend'
  dialogue.say([
    ...prose(`${verb} it in this scratch file. Your own answer stays as it is.`, style),
    `  ${pathText(file, style)}`,
  ])
}

/** Gives whether the editor has been closed again, so that there is something to check. */
async function edit({ dialogue }: Quiz, path: string): Promise<boolean> {
  const complain = (error: unknown): void => dialogue.say(prose(errorMessage(error), dialogue.style))
  try {
    const editor = findEditor()
    if (editor.isInTerminal) await dialogue.lend(() => editor.open(path))
    else editor.open(path).catch(complain)
    return editor.isInTerminal
  } catch (error) {
    complain(error)
    return false
  }
}

/** Whether it passes. Undefined if nothing has been changed. */
async function check(
  quiz: Quiz,
  challenge: SuiteChallenge,
  question: EditQuestion,
  answer: Answer,
): Promise<boolean | undefined> {
  const { dialogue, grader } = quiz
  const { style } = dialogue
  if ('text' in answer && ['', normalizedTokens(question.code)].includes(normalizedTokens(answer.text))) {
    dialogue.say(prose('There is no edit yet. Change the file and save it, and then press Enter.', style))
    return undefined
  }
  const result = await grader.grade(challenge, answer)
  if (result.status === 'passed') {
    dialogue.say([style.colors.green(`✓ Right: ${summaryOf(result)}.`)], adviceOn(question, quiz))
    return true
  }
  dialogue.say([`${style.colors.red('✗ Not yet:')} ${summaryOf(result)}.`], ...feedbackOn(result, style, 1))
  if (result.status === 'failed' && 'text' in answer) {
    const shown = result.cases.find(({ passed, hidden }) => !passed && !hidden)
    dialogue.say(traceLines(await traceOfEdit(grader.compiler, challenge, answer.text), answer.text, style, shown))
  }
  return false
}

async function reveal(quiz: Quiz, challenge: SuiteChallenge, question: EditQuestion): Promise<void> {
  const { dialogue, grader } = quiz
  if (question.form === 'mend') {
    const trace = await traceOfEdit(grader.compiler, challenge, question.code, question.fails.name)
    dialogue.say(traceLines(trace, question.code, dialogue.style))
  }
  const solution = codeLines(question.solution, dialogue.style)
  dialogue.say(adviceOn(question, quiz), ['The reference solution:', ...solution])
}

function adviceOn(question: EditQuestion, { dialogue: { style } }: Quiz): string[] {
  const slip = slipToMend(question)
  return slip ? prose(slip, style).map(style.colors.cyan) : []
}
