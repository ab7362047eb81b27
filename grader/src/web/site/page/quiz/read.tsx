import type { ComponentChildren, JSX } from 'preact'
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks'
import { listingOf, type ReadQuestion } from '../../../../core/learning/question.ts'
import { Code, CodeBlock } from '../views/code.tsx'
import { Icon, Mark } from '../views/icon.tsx'

/** `chosen` is the index of a choice, or undefined for "I don't know". */
export interface ReadReply {
  chosen: number | undefined
}

interface ReadProps {
  question: ReadQuestion
  reply: ReadReply | undefined
  onReply(reply: ReadReply): void
  onNext(): void
  /** The line that a trace is at. */
  lit?: number | undefined
  /** Shown once there is a reply. */
  children?: ComponentChildren
}

export function ReadIt({ question, reply, onReply, onNext, lit, children }: ReadProps): JSX.Element {
  const { expression, choices, right } = question
  const group = useRef<HTMLFieldSetElement>(null)
  // Two taps can come before the page is drawn again.
  const hasReplied = useRef(reply !== undefined)
  const choose = (chosen: number | undefined): void => {
    if (hasReplied.current) return
    hasReplied.current = true
    onReply({ chosen })
  }
  useLayoutEffect(() => {
    const sheet = group.current?.closest('dialog')
    const onKeyDown = ({ key, ctrlKey, metaKey, altKey, repeat }: KeyboardEvent): void => {
      if (ctrlKey || metaKey || altKey || repeat) return
      if (key === '?') choose(undefined)
      else if (choices[Number(key) - 1]) choose(Number(key) - 1)
    }
    sheet?.addEventListener('keydown', onKeyDown)
    return () => sheet?.removeEventListener('keydown', onKeyDown)
  })
  return (
    <>
      <div class="listing">
        <CodeBlock text={listingOf(question)} lit={lit} />
      </div>
      <fieldset class="choices" ref={group}>
        <legend>
          What is this type? <Code text={expression} isType />
        </legend>
        {choices.map(({ type }, at) => {
          const status = reply && (at === right ? 'passed' : at === reply.chosen ? 'failed' : undefined)
          return (
            <button type="button" class={`choice ${status ?? ''}`} aria-disabled={!!reply} onClick={() => choose(at)}>
              {status ? (
                <Mark status={status} />
              ) : (
                <kbd>
                  <span class="unseen">Choice </span>
                  {at + 1}
                  <span class="unseen">:</span>
                </kbd>
              )}{' '}
              <Code text={type} isType />
              {status && <span class="unseen">{at === right ? ', the right reply' : ', your reply'}</span>}
            </button>
          )
        })}
        {!reply && (
          <button type="button" class="choice" onClick={() => choose(undefined)}>
            <kbd>?</kbd> I don't know
          </button>
        )}
      </fieldset>
      {reply && (
        <Marking tone={reply.chosen === right ? 'green' : reply.chosen === undefined ? 'dim' : 'red'} onNext={onNext}>
          <strong>{reply.chosen === right ? 'Right.' : reply.chosen === undefined ? '' : 'No.'}</strong>
          {reply.chosen !== right && (
            <>
              {' '}
              It is <Code text={choices[right]?.type ?? ''} isType />
            </>
          )}
        </Marking>
      )}
      {reply && children}
    </>
  )
}

interface MarkingProps {
  tone: 'green' | 'red' | 'dim'
  onNext(): void
  children: ComponentChildren
}

/** Its button takes the focus, so a screen reader says how it went, and Enter goes on. */
export function Marking({ tone, onNext, children }: MarkingProps): JSX.Element {
  const button = useRef<HTMLButtonElement>(null)
  useEffect(() => button.current?.focus(), [])
  return (
    <div class={`marking ${tone}`}>
      <p id="marking">{children}</p>
      <button type="button" class="button primary" aria-describedby="marking" ref={button} onClick={onNext}>
        Continue <Icon name="forward" />
      </button>
    </div>
  )
}
