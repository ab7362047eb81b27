import type { JSX } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import { count } from '../../../../core/base/words.ts'
import { totalPoints } from '../../../../core/grading/score.ts'
import { skippedTracks } from '../../../../core/learning/next.ts'
import type { ChallengeSummary, TrackSummary } from '../../content.ts'
import { challenges, manifest, trackOf } from '../state/course.ts'
import { ownHistory } from '../state/history.ts'
import { hashOf } from '../state/link.ts'
import { opened } from '../state/place.ts'
import { hasPlacement } from '../state/progress.ts'
import { rankOf } from '../state/search.ts'
import { isPassed, standingOf } from '../state/work.ts'
import { closeDialog, Dialog, dialog } from './dialog.tsx'
import { Icon, Mark } from './icon.tsx'
import { NextLink } from './next-link.tsx'

export function CourseList(): JSX.Element {
  const [query, setQuery] = useState('')
  const list = useRef<HTMLElement>(null)
  useEffect(() => list.current?.querySelector('[aria-current=page]')?.scrollIntoView({ block: 'center' }), [])

  const isSearch = query.trim() !== ''
  const found = isSearch ? matching(query) : manifest.tracks.map((track) => ({ track, shown: track.challenges }))

  const onKeyDown = (event: KeyboardEvent): void => {
    const stops = [
      ...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>('input, summary, nav [open] a'),
    ]
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    if (step) stops[stops.indexOf(event.target as HTMLElement) + step]?.focus()
    else if (event.key === 'Enter' && event.target === stops[0] && isSearch) list.current?.querySelector('a')?.click()
    else return
    event.preventDefault()
  }
  const earned = totalPoints(challenges.map(standingOf))
  return (
    <Dialog title="Challenges" class="drawer">
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only hears the arrow keys of what is inside it */}
      <div class="course" onKeyDown={onKeyDown}>
        <div class="search">
          <input
            type="search"
            aria-label="Search the challenges"
            placeholder="Search by name, track, level or status"
            // On a phone, the keyboard would cover the list.
            autofocus={!matchMedia('(pointer: coarse)').matches}
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            onInput={({ currentTarget }) => setQuery(currentTarget.value)}
          />
          <p aria-live="polite">
            {isSearch
              ? `${count(found.flatMap(({ shown }) => shown).length, 'challenge')} found`
              : `${challenges.filter(isPassed).length} of ${challenges.length} passed, ${earned} of ${count(totalPoints(challenges), 'point')}`}
          </p>
          {!isSearch && (
            <div class="actions">
              <NextLink />
              {hasPlacement && (
                <button type="button" class="link" onClick={() => (dialog.value = 'placement')}>
                  Find where to start
                </button>
              )}
            </div>
          )}
        </div>
        <nav aria-label="Tracks" ref={list}>
          {found.map(({ track, shown }) => (
            <Track key={track.id + isSearch} track={track} shown={shown} isSearch={isSearch} />
          ))}
        </nav>
      </div>
    </Dialog>
  )
}

/** The best match is the first challenge of the first track. */
function matching(query: string): { track: TrackSummary; shown: ChallengeSummary[] }[] {
  const ranked = challenges
    .map((one) => ({ one, rank: rankOf(query, one, [one.difficulty, standingOf(one).status, trackOf(one).title]) }))
    .filter(({ rank }) => Number.isFinite(rank))
    .sort((a, b) => a.rank - b.rank)
    .map(({ one }) => one)
  return [...new Set(ranked.map(trackOf))].map((track) => ({
    track,
    shown: ranked.filter((one) => one.track === track.id),
  }))
}

function Track({
  track,
  shown,
  isSearch,
}: {
  track: TrackSummary
  shown: ChallengeSummary[]
  isSearch: boolean
}): JSX.Element {
  const current = opened.value?.summary
  const done = track.challenges.filter(isPassed).length
  return (
    <details open={isSearch || manifest.isHandout || track.id === current?.track}>
      <summary>
        <Icon name="forward" />
        <span class="name">{track.title}</span>
        {done < track.challenges.length && skippedTracks(ownHistory.value).has(track.id) && (
          <span class="tag">skipped</span>
        )}
        <Meter done={done} total={track.challenges.length} />
      </summary>
      <ul>
        {shown.map((one) => (
          <li key={one.id}>
            <a href={hashOf(one)} aria-current={one === current ? 'page' : undefined} onClick={closeDialog}>
              <Mark status={standingOf(one).status} />
              <span class="name">
                {one.title}
                <span class="unseen">, {standingOf(one).status},</span>
              </span>
              <span class={`level ${one.difficulty}`}>{one.difficulty}</span>
            </a>
          </li>
        ))}
      </ul>
    </details>
  )
}

export function Meter({ done, total }: { done: number; total: number }): JSX.Element {
  return (
    <span class="meter">
      <span class="fill" style={{ '--share': done / total }} />
      <span>
        {done}/{total}
        <span class="unseen"> passed</span>
      </span>
    </span>
  )
}
