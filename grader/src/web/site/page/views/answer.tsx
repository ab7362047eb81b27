import type { JSX } from 'preact'
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks'
import { connectEditor, editor } from '../editor/editor.ts'
import type { Loaded } from '../state/course.ts'
import { notice } from '../state/notice.ts'
import { go, text } from '../state/place.ts'
import { shared } from '../state/shared.ts'
import { answerTo, replaceAnswer } from '../state/work.ts'
import { dialog } from './dialog.tsx'
import { Tool } from './icon.tsx'
import { Notice } from './notice.tsx'

export function AnswerPane({ of }: { of: Loaded }): JSX.Element {
  const { challenge } = of
  const holder = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    holder.current?.append(editor.dom)
    return connectEditor()
  }, [])

  const reset = (): void => {
    const before = text.value
    if (before === challenge.starter) {
      notice.value = { text: 'This is the starter already.' }
      return
    }
    replaceAnswer(challenge, challenge.starter)
    const undo = (): void => {
      replaceAnswer(challenge, before)
      editor.focus()
    }
    notice.value = { text: 'The starter is back.', action: { label: 'Undo', run: undo } }
  }
  const isOwn = shared.value === undefined
  return (
    <section class="pane answer" aria-label="Editor">
      <div class="bar">
        <span class="file">{challenge.id}.ts</span>
        {isOwn && answerTo(challenge).value.earlier.length > 0 && (
          <Tool icon="clock" label="Earlier" onClick={() => (dialog.value = 'earlier')} />
        )}
        {isOwn && <Tool icon="reset" label="Reset" onClick={reset} />}
        <Tool icon="link" label="Share" onClick={() => (dialog.value = 'share')} />
      </div>
      <Notice />
      {!isOwn && <SharedBanner key={challenge.id} of={of} />}
      <div class="editor" ref={holder} />
    </section>
  )
}

function SharedBanner({ of: { challenge } }: { of: Loaded }): JSX.Element {
  const banner = useRef<HTMLDivElement>(null)
  // On a phone, the editor starts below the screen.
  useEffect(() => void banner.current?.parentElement?.scrollIntoView(), [])
  const leave = (): void => {
    go(challenge)
    editor.focus()
  }
  const adopt = (): void => {
    replaceAnswer(challenge, text.value)
    leave()
  }
  return (
    <div class="banner" ref={banner}>
      <p>This answer came with the link. Try what you like: your own is untouched.</p>
      <button type="button" class="button" onClick={leave}>
        Back to mine
      </button>
      <button type="button" class="button" onClick={adopt}>
        Keep this as mine
      </button>
    </div>
  )
}
