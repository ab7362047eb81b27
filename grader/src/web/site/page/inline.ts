// Inlined in index.html, ahead of every relative path.

// Some hosts serve /course without redirecting to /course/, and others redirect the other way, so the address is
// changed without asking the host again.
if (!/(\/|\/index|\.html?)$/.test(location.pathname)) {
  history.replaceState(null, '', `${location.pathname}/${location.search}${location.hash}`)
}

// The page's own script is a module, which does not run from a file.
if (location.protocol === 'file:') {
  addEventListener('DOMContentLoaded', () => {
    document.getElementById('app')?.append((document.getElementById('from-file') as HTMLTemplateElement).content)
  })
}
