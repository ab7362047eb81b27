import type { JSX } from 'preact'
import { count } from '../../../../core/base/words.ts'
import { placementIn, skippedTracks } from '../../../../core/learning/next.ts'
import type { Solutions } from '../../../../core/learning/solutions.ts'
import { otherWays } from '../../../../core/learning/solutions.ts'
import { grader } from '../state/checking.ts'
import { challenges, type Loaded, manifest, trackOf } from '../state/course.ts'
import { ownHistory } from '../state/history.ts'
import { hashOf } from '../state/link.ts'
import { type Reading, reading } from '../state/place.ts'
import { hasPlacement, nextOpen } from '../state/progress.ts'
import { recorder } from '../state/recording.ts'
import { answerTo, helpWith, isPassed, needsCheck } from '../state/work.ts'
import { useAwaited } from './awaited.ts'
import { CodeBlock } from './code.tsx'
import { dialog } from './dialog.tsx'
import { Icon } from './icon.tsx'
import { Markdown } from './markdown.tsx'
import { Tabs } from './tabs.tsx'

type Props = { of: Loaded }

export function ReadingPane({ of }: Props): JSX.Element {
  const { summary, challenge, track } = of
  const names: Reading[] = ['Task', ...(track.lesson ? ['Lesson' as const] : []), 'Cases']
  if (challenge.solution) names.push('Solution')
  const Page = { Task, Lesson, Cases, Solution }[reading.value]
  return (
    <section class="pane reading" aria-label="Reading">
      <Tabs label="What to read" names={names} chosen={reading} topic={summary.id}>
        <div class={reading.value === 'Lesson' ? 'unseen' : 'heading'}>
          <h1>{summary.title}</h1>
          <p class="facts">
            <span class={`level ${summary.difficulty}`}>{summary.difficulty}</span>
            <span>{count(summary.points, 'point')}</span>
            <code>{summary.id}</code>
          </p>
        </div>
        <Page of={of} />
      </Tabs>
    </section>
  )
}

function Task({ of: { summary, challenge, track } }: Props): JSX.Element {
  const page = { folder: summary.folder, pictures: track.pictures }
  const { hints } = challenge
  const shown = Math.min(helpWith(summary).value.hints, hints.length)
  // Passing this one does not end the offer, since on a phone the editor would jump.
  const isNewcomer =
    hasPlacement && !placementIn(ownHistory.value) && !challenges.some((one) => one !== summary && isPassed(one))
  const ahead = skippedTracks(ownHistory.value).has(summary.track) ? nextOpen() : undefined
  const reveal = (): void => {
    helpWith(summary).set({ hints: shown + 1 })
    recorder.hint(summary, shown + 1)
    requestAnimationFrame(() => {
      const hint = document.getElementById(`hint-${shown}`)
      hint?.focus({ preventScroll: true })
      // The button for the next one too, if there is room for both.
      for (const part of [hint?.nextElementSibling, hint]) part?.scrollIntoView({ block: 'nearest' })
    })
  }
  return (
    <>
      <div class="aside">
        {track.lesson && trackOf(summary).challenges[0] === summary && (
          <p>
            This is the start of {trackOf(summary).title}.{' '}
            <button type="button" class="link" onClick={() => turnTo('Lesson')}>
              Read the lesson first
            </button>
          </p>
        )}
        {ahead && ahead.track !== summary.track && (
          <p>
            You skipped this track. <a href={hashOf(ahead)}>Go on with {ahead.title}</a>
          </p>
        )}
        {isNewcomer && (
          <p>
            Not new to types?{' '}
            <button type="button" class="link" onClick={() => (dialog.value = 'placement')}>
              Find where to start
            </button>
          </p>
        )}
      </div>
      <Markdown text={challenge.task} {...page} />
      {hints.slice(0, shown).map((hint, at) => (
        <div class="hint" id={`hint-${at}`} tabIndex={-1}>
          <h2>
            Hint {at + 1} of {hints.length}
          </h2>
          <Markdown text={hint} {...page} />
        </div>
      ))}
      {shown < hints.length && (
        <button type="button" class="button" onClick={reveal}>
          <Icon name="bulb" />
          {shown === 0 ? 'Show a hint' : 'Show the next hint'}
        </button>
      )}
    </>
  )
}

function Lesson({ of: { summary, track } }: Props): JSX.Element {
  return (
    <>
      <Markdown text={track.lesson} folder={trackOf(summary).folder} pictures={track.pictures} />
      <button type="button" class="button" onClick={() => turnTo('Task')}>
        On to the task <Icon name="forward" />
      </button>
    </>
  )
}

function Cases({ of: { challenge } }: Props): JSX.Element {
  const more = manifest.isHandout
    ? 'The marking may use more cases than these.'
    : challenge.caseFiles.some(({ hidden }) => hidden) && 'Hidden cases try the same rules on other inputs.'
  return (
    <div class="prose">
      <p>Your answer passes when this file compiles against it. {more}</p>
      {challenge.caseFiles.map(({ text, hidden }) => !hidden && <CodeBlock text={text} />)}
    </div>
  )
}

function Solution({ of }: Props): JSX.Element {
  const { summary, challenge, track } = of
  const { text = '', explanation = '' } = challenge.solution ?? {}
  if (helpWith(summary).value.solution) {
    return (
      <div id="solution" tabIndex={-1}>
        <div class="prose">
          <CodeBlock text={text} />
        </div>
        <Markdown text={explanation.replace(/^# /, '## ')} folder={summary.folder} pictures={track.pictures} />
        {challenge.solution && <OtherWays of={of} solutions={challenge.solution} />}
      </div>
    )
  }
  const left = challenge.hints.length - helpWith(summary).value.hints
  const reveal = (): void => {
    helpWith(summary).set({ solution: true })
    requestAnimationFrame(() => document.getElementById('solution')?.focus({ preventScroll: true }))
  }
  return (
    <div class="prose">
      <p>
        {isPassed(summary)
          ? 'You have passed this one. Compare your answer with the reference solution, and read why it works.'
          : `The solution cannot be unseen.${left > 0 ? ` The task still has ${count(left, 'hint')} to try.` : ''}`}
      </p>
      <button type="button" class="button" onClick={reveal}>
        Show the solution
      </button>
    </div>
  )
}

/** The costs follow, once the compiler has counted them. */
function OtherWays({ of: { summary, challenge, track }, solutions }: Props & { solutions: Solutions }): JSX.Element {
  const client = grader.value
  const answer = isPassed(summary) && !needsCheck(summary) ? (answerTo(summary).value.text ?? undefined) : undefined
  const ofSolutions = useAwaited(
    async (signal) => client?.ask('costs', { challenge, answer: undefined }, { signal }),
    [client, challenge],
  )
  // Afterwards, so that the solutions are counted once, and their costs stay in view while the answer changes.
  const withOwn = useAwaited(
    async (signal) =>
      answer && ofSolutions.done ? client?.ask('costs', { challenge, answer }, { signal }) : undefined,
    [ofSolutions.done, answer],
  )
  const costs = withOwn.done?.value ?? ofSolutions.done?.value
  return (
    <div id="other-ways" tabIndex={-1}>
      <Markdown text={otherWays(solutions, costs)} folder={summary.folder} pictures={track.pictures} />
    </div>
  )
}

export function turnTo(page: Reading): void {
  reading.value = page
  document.getElementById(`tab-${page}`)?.focus()
}
