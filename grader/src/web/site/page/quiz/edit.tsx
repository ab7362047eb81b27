// A drill's questions to mend and to write, in an editor of their own that is not joined to the stored answer.
import { EditorView, keymap } from '@codemirror/view'
import { useSignal } from '@preact/signals'
import type { JSX } from 'preact'
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks'
import { errorMessage } from '../../../../core/base/errors.ts'
import { normalizedTokens } from '../../../../core/inspect/tokens.ts'
import type { EditQuestion } from '../../../../core/learning/question.ts'
import { slipToMend } from '../../../../core/learning/wording.ts'
import type { ChallengeResult } from '../../../../core/model/result.ts'
import { summaryOf } from '../../../../core/report/challenge-text.ts'
import { editingOf, revealPlace } from '../editor/editing.ts'
import { branchMark, dispatchEffects, resultMarks } from '../editor/marks.tsx'
import { currentGrader } from '../state/checking.ts'
import { CodeBlock } from '../views/code.tsx'
import { CaseCard, Findings, Graded } from '../views/findings.tsx'
import { Markdown } from '../views/markdown.tsx'
import type { TracedCode } from '../views/trace-tree.tsx'
import { closeEdit, type Turn } from './drill-state.ts'
import { Advice, Tracing } from './parts.tsx'
import { Marking } from './read.tsx'

interface Props {
  turn: Turn
  question: EditQuestion
  onNext(): void
}

export function EditIt({ turn, question, onNext }: Props): JSX.Element {
  const { summary, challenge, track } = turn.of
  const { editor, text, checked, said, check } = useScratch(turn, question)
  const holder = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => holder.current?.append(editor.dom), [])
  const status = useRef<HTMLParagraphElement>(null)
  // On a phone, the buttons are at the foot of the screen, and what they say is below it.
  useLayoutEffect(() => {
    if (said.value) status.current?.scrollIntoView({ block: 'nearest' })
  }, [said.value])
  const giveUp = (): void => {
    turn.isRight = false
    closeEdit(turn)
  }
  const task = <Markdown text={challenge.task} folder={summary.folder} pictures={track.pictures} />
  const [isOver, last] = [turn.reply.value !== undefined, checked.value]
  const isCurrent = last?.text === text.value
  const inEditor: TracedCode = {
    light: (place) => dispatchEffects(editor, [branchMark(editor.state, place)]),
    reveal: (place) => revealPlace(editor, place),
  }
  const traceOf = (code: string, name?: string): JSX.Element => (
    <Tracing
      key={code}
      title={code === text.value || !isOver ? undefined : 'The trace of the code as it was given'}
      ask={(client, signal) => client.ask('traceEdit', { challenge, text: code, case: name }, { signal })}
      code={code === text.value ? inEditor : undefined}
    />
  )
  return (
    <>
      {question.form === 'write' ? (
        task
      ) : (
        <div class="findings">
          <details>
            <summary>The task</summary>
            {task}
          </details>
          <p>The code below fails this case:</p>
          <ul class="cases">
            <CaseCard one={question.fails} />
          </ul>
        </div>
      )}
      <p class="quiet">{question.form === 'write' ? 'Write' : 'Mend'} it here. Your own answer stays as it is.</p>
      <div class="answer">
        <div class="editor" ref={holder} />
      </div>
      {!isOver && (
        <div class="actions">
          <button type="button" class="button primary" onClick={check}>
            Check
          </button>
          <button type="button" class="button" onClick={giveUp}>
            Show the solution
          </button>
          <button type="button" class="button" onClick={onNext}>
            Skip
          </button>
        </div>
      )}
      <p class="said" role="status" ref={status}>
        {!isOver && said.value}
      </p>
      {isOver ? (
        <>
          <Marking tone={turn.isRight ? 'green' : 'dim'} onNext={onNext}>
            <strong>{turn.isRight ? 'Right.' : 'Here is the reference solution.'}</strong>
          </Marking>
          {!turn.isRight && (
            <div class="prose">
              <CodeBlock text={challenge.solution?.text ?? ''} />
            </div>
          )}
          <Advice text={slipToMend(question)} />
          {!turn.isRight && question.form === 'mend' && traceOf(`${question.code}\n`, question.fails.name)}
        </>
      ) : (
        last && (
          <div class={isCurrent ? 'findings' : 'findings stale'}>
            <Graded.Provider value={{ editor, isCurrent }}>
              <Findings result={last.result} maxCases={1} />
            </Graded.Provider>
            {last.result.status === 'failed' && traceOf(last.text)}
          </div>
        )
      )}
    </>
  )
}

interface Scratch {
  editor: EditorView
  text: { value: string }
  checked: { value: { text: string; result: ChallengeResult } | undefined }
  /** How the latest check has gone, in words. */
  said: { value: string }
  check(): void
}

/** A reply is a deliberate act, so the text is checked when the learner asks, and not as they type. */
function useScratch(turn: Turn, question: EditQuestion): Scratch {
  const { challenge } = turn.of
  const text = useSignal(turn.draft)
  const checked = useSignal<Scratch['checked']['value']>(undefined)
  const said = useSignal('')
  const checking = useRef<AbortController | undefined>(undefined)

  const check = (): void => {
    const edit = text.peek()
    if (turn.reply.peek()) return
    if (['', normalizedTokens(question.code)].includes(normalizedTokens(edit))) {
      said.value = 'There is no edit yet.'
      return
    }
    checking.current?.abort()
    checking.current = new AbortController()
    const { signal } = checking.current
    const show = (result: ChallengeResult): void => {
      if (turn.reply.peek()) return
      turn.isRight = result.status === 'passed'
      checked.value = { text: edit, result }
      said.value = `Not yet: ${summaryOf(result)}.`
      if (edit === text.peek()) dispatchEffects(editor, resultMarks(editor.state, result))
      if (turn.isRight) closeEdit(turn)
    }
    said.value = 'Checking…'
    currentGrader()
      .ask('grade', { challenge, text: edit }, { signal, onVerdict: show })
      .then(show, (error) => {
        if (!signal.aborted) said.value = errorMessage(error)
      })
  }

  const editor: EditorView = useMemo(() => {
    const onChange = EditorView.updateListener.of(({ docChanged, state }) => {
      if (!docChanged) return
      turn.draft = state.doc.toString()
      text.value = turn.draft
    })
    const run = (): boolean => {
      check()
      return true
    }
    const extensions = [keymap.of([{ key: 'Mod-Enter', run }]), editingOf(challenge, 'Your edit'), onChange]
    return new EditorView({ doc: turn.draft, extensions })
  }, [])
  useLayoutEffect(
    () => () => {
      checking.current?.abort()
      editor.destroy()
    },
    [],
  )
  return { editor, text, checked, said, check }
}
