import os from 'node:os'
import type { Backend } from '#backend/backend.ts'
import { readIfPresent } from '#backend/file-system.ts'
import { logPath } from '#backend/log.ts'
import { installedVersions } from '#backend/vanilla/find-jars.ts'
import { installations } from '#backend/worlds/launchers.ts'
import { APP_VERSION } from '#shared/app-version.ts'

const LOG_LINES = 80

/** Text to paste into a bug report. The home folder's path often holds the user's name, so it is left out. */
export function diagnostics(backend: Backend): string {
  const { machine, db, home } = backend
  const { node, electron } = process.versions
  const logTail = (readIfPresent(logPath(home))?.toString() ?? '').trimEnd().split('\n').slice(-LOG_LINES)
  const report = [
    `Packwright ${APP_VERSION} (${electron ? `Electron ${electron}, ` : ''}Node ${node})`,
    `System: ${machine.platform} ${os.release()} ${process.arch}`,
    `Library: ${home}, format ${String(db.pragma('user_version', { simple: true }))}`,
    `Launchers: ${
      installations(machine)
        .map(({ launcher }) => launcher.name)
        .join(', ') || 'none'
    }`,
    `Game versions: ${
      installedVersions(backend)
        .map((game) => game.id)
        .join(', ') || 'none'
    }`,
    '',
    ...logTail,
  ].join('\n')
  // The log writes Windows paths with their backslashes doubled.
  return report
    .replaceAll(machine.homeFolder, '~')
    .replaceAll(machine.homeFolder.replaceAll('\\', '\\\\'), '~')
}
