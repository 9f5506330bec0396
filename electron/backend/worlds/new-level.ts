import fs from 'node:fs'
import path from 'node:path'
import { Int32, write } from 'nbtify'
import type { GameVersion } from '#shared/game/versions.ts'

/** Writes a level.dat with the tags that Packwright reads. It has no terrain settings, so it is not one to play. */
export async function writeNewLevel(folder: string, name: string, game: GameVersion): Promise<void> {
  const Data = {
    LevelName: name,
    DataVersion: new Int32(game.dataVersion),
    Version: { Name: game.id, Id: new Int32(game.dataVersion) },
    GameType: new Int32(0),
    LastPlayed: BigInt(Date.now()),
    DataPacks: { Enabled: ['vanilla'], Disabled: [] },
  }
  const bytes = await write({ Data }, { rootName: '', endian: 'big', compression: 'gzip' })
  fs.mkdirSync(folder, { recursive: true })
  fs.writeFileSync(path.join(folder, 'level.dat'), bytes, { flag: 'wx' })
}
