// Inlined in index.html, ahead of every relative path. Some hosts serve /course without redirecting to /course/, and
// others redirect the other way, so the address is changed without asking the host again.
if (!/(\/|\/index|\.html?)$/.test(location.pathname)) {
  history.replaceState(null, '', `${location.pathname}/${location.search}${location.hash}`)
}
