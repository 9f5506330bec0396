import fs from 'node:fs'
import path from 'node:path'

/** The packs among a process's arguments, as "Open with" passes them. Chromium mixes in switches of its own. */
export function launchPaths(argv: readonly string[], workingFolder: string, appPath: string): string[] {
  return argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-'))
    .map((argument) => path.resolve(workingFolder, argument))
    .filter((file) => file !== appPath && fs.existsSync(file))
}
