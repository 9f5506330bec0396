import path from 'node:path'
import { z } from 'zod'
import { cachedByFile } from '#backend/file-cache.ts'
import { isFile, isFolder } from '#backend/file-system.ts'
import { Refusal } from '#shared/problem.ts'
import { readLevelDat } from './level-dat.ts'

const GAME_MODES = ['Survival', 'Creative', 'Adventure', 'Spectator'] as const

/** What level.dat says of a world. */
export interface Level {
  /** May hold `§` codes. */
  readonly name: string
  /** Absent before 1.9. */
  readonly versionName?: string
  readonly dataVersion: number
  readonly mode: (typeof GAME_MODES)[number] | 'Hardcore'
  /** Unix milliseconds. */
  readonly lastPlayed: number
  /** Ids such as `vanilla` and `file/x.zip`, lowest priority first. */
  readonly enabledPacks: readonly string[]
  readonly disabledPacks: readonly string[]
  readonly features: readonly string[]
  /** level.dat is unreadable, and this is from level.dat_old. */
  readonly fromBackup: boolean
}

const number = z.coerce.number().catch(0)
const strings = z.array(z.string()).catch([])
const levelData = z.object({
  Data: z.object({
    LevelName: z.string().catch(''),
    DataVersion: number,
    Version: z.object({ Name: z.string() }).optional().catch(undefined),
    GameType: number,
    LastPlayed: number,
    hardcore: number,
    difficulty_settings: z.object({ hardcore: number }).optional().catch(undefined),
    DataPacks: z.object({ Enabled: strings, Disabled: strings }).optional().catch(undefined),
    enabled_features: strings,
  }),
})

const readSummary = cachedByFile(2000, async (file): Promise<Level> => {
  const { Data: data } = levelData.parse((await readLevelDat(file)).data)
  const hardcore = data.hardcore || data.difficulty_settings?.hardcore
  return {
    name: data.LevelName || path.basename(path.dirname(file)),
    versionName: data.Version?.Name,
    dataVersion: data.DataVersion,
    mode: hardcore ? 'Hardcore' : (GAME_MODES[data.GameType] ?? 'Survival'),
    lastPlayed: data.LastPlayed,
    enabledPacks: data.DataPacks?.Enabled ?? ['vanilla'],
    disabledPacks: data.DataPacks?.Disabled ?? [],
    features: data.enabled_features,
    fromBackup: file.endsWith('_old'),
  }
})

const LEVEL_FILES = ['level.dat', 'level.dat_old']

export function isWorldFolder(folder: string): boolean {
  return LEVEL_FILES.some((name) => isFile(path.join(folder, name)))
}

/** Falls back to level.dat_old, as the game does. */
export async function readLevel(folder: string): Promise<Level> {
  let cause: unknown
  for (const name of LEVEL_FILES) {
    try {
      return await readSummary(path.join(folder, name))
    } catch (error) {
      cause ??= error
    }
  }
  throw unreadable(folder, cause)
}

export function notAWorld(folder: string): Refusal {
  const remedy = 'Choose the folder that holds level.dat. If it is on another drive, plug that in.'
  return new Refusal('not-a-world', `There is no Minecraft world at ${folder}.`, remedy)
}

function unreadable(folder: string, cause: unknown): Refusal {
  if (!isWorldFolder(folder)) return notAWorld(folder)
  if (isFolder(path.join(folder, 'db')) && isFile(path.join(folder, 'levelname.txt'))) {
    const message = `${folder} is a Bedrock Edition world.`
    return new Refusal('bedrock-world', message, 'Data packs work in Java Edition only. Choose a Java world.')
  }
  const message = `${path.join(folder, 'level.dat')} cannot be read, and neither can its spare copy.`
  const remedy = 'See whether Minecraft opens the world, or restore it from a backup.'
  return new Refusal('level-unreadable', message, remedy, { cause })
}
