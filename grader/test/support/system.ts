export const isWindows = process.platform === 'win32'
/** Wine hands on the variables that it was started with. */
export const isWine = isWindows && process.env.WINEPREFIX !== undefined
