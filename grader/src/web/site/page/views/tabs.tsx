import type { Signal } from '@preact/signals'
import type { ComponentChildren, JSX } from 'preact'

interface TabsProps<Name> {
  label: string
  names: readonly Name[]
  chosen: Signal<Name>
  /** The panel scrolls back to its top when this changes. */
  topic: string
  /** Stays in view between the tabs and the panel. */
  above?: ComponentChildren
  children: ComponentChildren
}

export function Tabs<Name extends string>({
  label,
  names,
  chosen,
  topic,
  above,
  children,
}: TabsProps<Name>): JSX.Element {
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = names.indexOf(chosen.value)
    const to = { ArrowRight: (at + 1) % names.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key]
    if (to === undefined || event.altKey) return
    event.preventDefault()
    chosen.value = names.at(to) as Name
    document.getElementById(`tab-${chosen.value}`)?.focus()
  }
  return (
    <>
      <div class="bar tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {names.map((name) => (
          <button
            type="button"
            role="tab"
            id={`tab-${name}`}
            aria-selected={name === chosen.value}
            tabIndex={name === chosen.value ? 0 : -1}
            onClick={() => (chosen.value = name)}
          >
            {name}
          </button>
        ))}
      </div>
      {above}
      <div
        key={topic + chosen.value}
        class="panel"
        role="tabpanel"
        aria-labelledby={`tab-${chosen.value}`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must be able to reach it
        tabIndex={0}
      >
        {children}
      </div>
    </>
  )
}
