import type { JSX } from 'preact'
import { editor } from '../editor/editor.ts'
import { challenges, manifest, trackOf } from '../state/course.ts'
import { hashOf } from '../state/link.ts'
import { opened } from '../state/place.ts'
import { hasDrills } from '../state/progress.ts'
import { isPassed, settings } from '../state/work.ts'
import { Meter } from './course-list.tsx'
import { dialog } from './dialog.tsx'
import { Icon, Tool } from './icon.tsx'

export function Header(): JSX.Element {
  const summary = opened.value?.summary
  const at = summary ? challenges.indexOf(summary) : Number.NaN
  const step = (to: number, icon: 'back' | 'forward', label: string): JSX.Element => {
    const target = challenges[to]
    return target ? (
      <a class="tool" href={hashOf(target)} title={target.title} aria-label={`${label}: ${target.title}`}>
        <Icon name={icon} />
      </a>
    ) : (
      <span class="tool absent">
        <Icon name={icon} />
      </span>
    )
  }
  return (
    <header class="top">
      <button type="button" class="button skip" onClick={() => editor.focus()}>
        Skip to the editor
      </button>
      <span class="brand">{manifest.title}</span>
      <nav aria-label="Course">
        <button type="button" class="crumbs" aria-haspopup="dialog" onClick={() => (dialog.value = 'course')}>
          <Icon name="list" />
          <span class="unseen">Challenges: </span>
          {summary && <span class="track">{trackOf(summary).title}</span>}
          <span class="name">{summary?.title}</span>
        </button>
        {step(at - 1, 'back', 'Previous challenge')}
        {step(at + 1, 'forward', 'Next challenge')}
      </nav>
      <Meter done={challenges.filter(isPassed).length} total={challenges.length} />
      {hasDrills && <Tool icon="drill" label="Drill" onClick={() => (dialog.value = 'drill')} />}
      <Tool icon="download" label="Your work" onClick={() => (dialog.value = 'work')} />
      <Tool icon="keys" label="Keys" bare onClick={() => (dialog.value = 'keys')} />
      <Tool icon="theme" label="Switch between light and dark" bare onClick={switchTheme} />
    </header>
  )
}

/** Going back to the system's own theme follows the system again. */
function switchTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'
  const theme = (settings.value.theme ?? system) === 'dark' ? 'light' : 'dark'
  settings.set({ theme: theme === system ? null : theme })
}
