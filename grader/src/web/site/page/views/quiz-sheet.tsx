// The frame of a drill or a placement. What goes in it is loaded when it is first opened.
import type { ComponentType, JSX } from 'preact'
import { useAwaited } from './awaited.ts'
import { Dialog } from './dialog.tsx'
import { Trouble } from './verdict.tsx'

export function DrillSheet(): JSX.Element {
  return <QuizSheet title="Drill" load={async () => (await import('../quiz/quiz.ts')).Drill} />
}

export function PlacementSheet(): JSX.Element {
  return <QuizSheet title="Where to start" load={async () => (await import('../quiz/quiz.ts')).Placement} />
}

function QuizSheet({ title, load }: { title: string; load(): Promise<ComponentType> }): JSX.Element {
  const { done, failure } = useAwaited(load, [])
  return (
    <Dialog title={title} class="full">
      <div class="quiz">
        {done && <done.value />}
        {/* A browser does not ask twice for a module, and the site may have been built again. */}
        {failure && <Trouble text="This part of the site could not be loaded." retry={() => location.reload()} />}
      </div>
    </Dialog>
  )
}
