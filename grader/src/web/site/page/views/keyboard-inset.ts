/** Tells the style sheets how much of the window a phone's keyboard covers. The page is laid out as if it were not there. */
export function trackKeyboardInset(): void {
  const seen = visualViewport
  if (!seen) return
  const update = (): void => {
    const covered = Math.max(0, innerHeight - seen.offsetTop - seen.height)
    document.documentElement.style.setProperty('--keyboard-inset', `${covered}px`)
  }
  seen.addEventListener('resize', update)
  seen.addEventListener('scroll', update)
}
